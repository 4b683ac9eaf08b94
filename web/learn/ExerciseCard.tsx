import { Check, Eye, Lightbulb, RotateCcw, Square, SquareArrowOutUpRight } from 'lucide-react';
import { type KeyboardEvent, useRef, useState } from 'react';
import type { Span } from '../../core/problem.ts';
import { companySchema } from '../../core/samples/company.ts';
import { DatabaseProgress } from '../database/DatabaseProgress.tsx';
import { CodeEditor } from '../editor/CodeEditor.tsx';
import type { EditorHandle } from '../editor/props.ts';
import { runQuery } from '../results/run.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { CodeBlock, InlineCode } from '../ui/Code.tsx';
import { isShortcut } from '../ui/keys.ts';
import { notify } from '../ui/Notices.tsx';
import { useLiveAnalysis } from '../workers/analysis.ts';
import styles from './Card.module.css';
import type { Exercise } from './course.ts';
import { MarkView } from './MarkView.tsx';
import { type Mark, mark } from './marking.ts';
import { openInPlayground } from './openInPlayground.ts';
import { Prose } from './Prose.tsx';
import { drafts, solved } from './progress.ts';
import { useTask } from './useTask.ts';

const OPTIONS = { grammar: 'jpa-3.2', schema: companySchema, spring: false } as const;
const CHECK_KEYS = 'Mod+Enter';
const LINES = { min: 3, max: 12 };

interface ExerciseProps {
  readonly exercise: Exercise;
  readonly number: number;
}

export function ExerciseCard({ exercise, number }: ExerciseProps) {
  const { id, start, parameters } = exercise;
  const query = drafts.useValues((values) => values.get(id)) ?? start;
  const [help, setHelp] = useState<'hint' | 'solution'>();
  const marking = useTask<{ readonly query: string; readonly mark: Mark }>();
  const editor = useRef<EditorHandle>(null);
  const { analysis } = useLiveAnalysis(query, OPTIONS);

  const check = () =>
    marking.start(async (signal) => {
      const given = await mark(exercise, query, (model, request) => runQuery(model, request, { signal }));
      if (given.verdict === 'right') solved.set(id, true);
      return { query, mark: given };
    });
  const checkByKey = (event: KeyboardEvent) => {
    if (!isShortcut(event.nativeEvent, CHECK_KEYS)) return;
    event.preventDefault();
    event.stopPropagation();
    // Starting afresh would stop the run under way, and with it the database.
    if (!marking.isRunning) void check();
  };
  const startOver = () => {
    drafts.set(id, undefined);
    editor.current?.focus();
    notify({ title: 'Your answer was cleared', actions: [{ label: 'Undo', run: () => drafts.set(id, query) }] });
  };
  const reveal = (span: Span) => {
    editor.current?.select(span);
    editor.current?.focus();
  };
  const toggle = (kind: typeof help) => ({
    'aria-expanded': help === kind,
    onPress: () => setHelp(help === kind ? undefined : kind),
  });

  return (
    <section className={styles.card} aria-label={`Exercise ${number}`} onKeyDownCapture={checkByKey}>
      <Task exercise={exercise} number={number} />
      <CodeEditor
        ref={editor}
        label={`Answer to exercise ${number}`}
        language="jpql"
        value={query}
        onChange={(text) => drafts.set(id, text === start ? undefined : text)}
        options={OPTIONS}
        problems={analysis?.problems}
        lines={LINES}
        lazy
      />
      <div className={styles.actions}>
        <CheckButton isRunning={marking.isRunning} onCheck={check} onStop={marking.stop} />
        <Button size="small" variant="quiet" icon={Lightbulb} {...toggle('hint')}>
          Hint
        </Button>
        <Button size="small" variant="quiet" icon={Eye} {...toggle('solution')}>
          Solution
        </Button>
        <span className={styles.gap} />
        <IconButton icon={RotateCcw} size="small" label="Start over" isDisabled={query === start} onPress={startOver} />
        <IconButton
          icon={SquareArrowOutUpRight}
          size="small"
          label="Open in the playground"
          onPress={() => openInPlayground(query, parameters?.[0])}
        />
      </div>
      {help && (
        <div className={styles.help}>
          <h5>{help === 'hint' ? 'Hint' : 'One solution'}</h5>
          {help === 'solution' && <CodeBlock text={exercise.solution} language="jpql" copy="the solution" />}
          <Prose text={help === 'hint' ? exercise.hint : exercise.why} />
        </div>
      )}
      <div role="status">
        {marking.isRunning ? (
          <div className={styles.result}>
            <DatabaseProgress label="Checking…" />
          </div>
        ) : (
          marking.result && (
            <div className={styles.mark} data-stale={marking.result.query !== query || undefined}>
              <MarkView mark={marking.result.mark} why={exercise.why} onReveal={reveal} />
            </div>
          )
        )}
      </div>
    </section>
  );
}

function Task({ exercise, number }: ExerciseProps) {
  const isSolved = solved.useValues((values) => values.has(exercise.id));
  return (
    <header className={styles.task}>
      <div className={styles.title}>
        <h4>Exercise {number}</h4>
        {exercise.fix && <Badge>Fix this query</Badge>}
        {isSolved && <Badge tone="success">Solved</Badge>}
      </div>
      <Prose text={exercise.task} />
      {Object.entries(exercise.parameters?.[0] ?? {}).map(([name, value]) => (
        <p key={name} className={styles.note}>
          Here <InlineCode text={`:${name}`} language="jpql" /> is <InlineCode text={JSON.stringify(value)} />.
        </p>
      ))}
    </header>
  );
}

interface CheckButtonProps {
  readonly isRunning: boolean;
  readonly onCheck: () => void;
  readonly onStop: () => void;
}

/** One button in two roles, so that it keeps the focus. */
function CheckButton({ isRunning, onCheck, onStop }: CheckButtonProps) {
  const role = isRunning
    ? ({ children: 'Stop', icon: Square, variant: 'danger', tooltip: 'Stop the run', onPress: onStop } as const)
    : ({ children: 'Check', icon: Check, variant: 'primary', tooltip: 'Run and mark', onPress: onCheck } as const);
  return <Button size="small" className={styles.check} shortcut={isRunning ? undefined : CHECK_KEYS} {...role} />;
}
