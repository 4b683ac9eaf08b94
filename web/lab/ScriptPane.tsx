import { ChevronDown, Compass, Play, Square } from 'lucide-react';
import { useEffect, useMemo, useRef } from 'react';
import type { Span } from '../../core/problem.ts';
import { findSample } from '../../core/samples/index.ts';
import { CodeEditor } from '../editor/CodeEditor.tsx';
import type { QueryEditorExtension } from '../editor/extension.ts';
import type { EditorHandle, Mark } from '../editor/props.ts';
import { ProblemList } from '../problems/ProblemList.tsx';
import { editWorkspace, useWorkspace } from '../store/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Menu, MenuItem, MenuSection } from '../ui/Menu.tsx';
import { Pane } from '../ui/Pane.tsx';
import { useIsNarrow } from '../ui/useIsNarrow.ts';
import { addCompletion } from './completion.ts';
import { openVariant } from './guide.ts';
import styles from './Lab.module.css';
import { run, stop, useCanRun, useIsCurrent, useRun, useStep } from './run.ts';
import { StepMessages } from './StepMessages.tsx';
import { Stepper } from './Stepper.tsx';
import { SCENARIO_GROUPS } from './scenarios/scenarios.ts';
import { useScriptProblems } from './useScriptProblems.ts';

export function ScriptPane() {
  const editor = useRef<EditorHandle>(null);
  const script = useWorkspace((workspace) => workspace.script);
  const checked = useScriptProblems();
  const shown = useStep();
  const step = useIsCurrent() ? shown : undefined;
  const marks = useMemo(
    (): Mark[] => (step ? [{ start: step.start, end: step.end, style: step.thrown ? 'error-line' : 'line' }] : []),
    [step],
  );
  const isNarrow = useIsNarrow();
  const marked = useRef(step);
  useEffect(() => {
    marked.current = step;
    if (step) editor.current?.scrollTo(step);
  }, [step]);

  const onMount: QueryEditorExtension = (instance, monaco) => {
    // A step's messages take room from the editor after it has scrolled.
    instance.onDidLayoutChange(() => marked.current && editor.current?.scrollTo(marked.current));
    return addCompletion(instance, monaco);
  };

  const reveal = (span: Span) => {
    editor.current?.select(span);
    editor.current?.focus();
  };
  return (
    <Pane label="Script" detail={<ModelName />} actions={<Actions />} footer={<Stepper />}>
      <CodeEditor
        ref={editor}
        label="Script"
        language="java"
        placeholder="Write Java that uses em"
        value={script}
        problems={checked.problems}
        marks={marks}
        onMount={onMount}
        onChange={(script) => editWorkspace({ script })}
      />
      {step && !isNarrow && <StepMessages step={step} />}
      {!step && checked.problems.length > 0 && (
        <section aria-label="Problems in the script" className={styles.messages}>
          <ProblemList
            text={checked.script}
            problems={checked.problems}
            onReveal={reveal}
            onFix={({ edits }) => checked.script === script && editor.current?.applyEdits(edits)}
          />
        </section>
      )}
    </Pane>
  );
}

function ModelName() {
  const name = useWorkspace(({ model, schema }) =>
    schema ? (findSample(model ?? '')?.title ?? 'your model') : undefined,
  );
  return name && <span className={styles.model}>on {name}</span>;
}

function Actions() {
  const isRunning = useRun(({ controller }) => controller !== undefined);
  const canRun = useCanRun();
  const scenarios = (
    <Button size="small" variant="quiet" icon={Compass}>
      Scenarios <ChevronDown size={13} aria-hidden className={styles.chevron} />
    </Button>
  );
  return (
    <>
      <Menu trigger={scenarios} placement="bottom end">
        {SCENARIO_GROUPS.map(({ title, scenarios }) => (
          <MenuSection key={title} title={title}>
            {scenarios.map(({ id, title, variants }) => (
              <MenuItem key={id} id={id} onAction={() => openVariant(variants[0])}>
                {title}
              </MenuItem>
            ))}
          </MenuSection>
        ))}
      </Menu>
      <Button
        size="small"
        variant={isRunning ? 'danger' : 'primary'}
        icon={isRunning ? Square : Play}
        tooltip={isRunning ? 'Stop the script' : 'Run the whole script on a fresh copy of the data'}
        shortcut={isRunning ? undefined : 'Mod+Enter'}
        isDisabled={!isRunning && !canRun}
        className={styles.run}
        onPress={isRunning ? stop : () => run('last')}
      >
        {isRunning ? 'Stop' : 'Run'}
      </Button>
    </>
  );
}
