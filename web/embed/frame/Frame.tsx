import { Suspense, useMemo, useState } from 'react';
import type { Fix } from '../../../core/problem.ts';
import { CodeEditor } from '../../editor/CodeEditor.tsx';
import { changeOptions, editQuery, markInQuery, queryEditor, revealInQuery } from '../../editor/commands.ts';
import { ProblemList } from '../../problems/ProblemList.tsx';
import { StatusBar } from '../../problems/StatusBar.tsx';
import { ParameterStrip } from '../../results/ParameterStrip.tsx';
import { useAnalysis } from '../../store/analysis.ts';
import { useSelection } from '../../store/selection.ts';
import { editWorkspace, getWorkspace, useWorkspace } from '../../store/workspace.ts';
import { CodeBlock } from '../../ui/Code.tsx';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { Notices } from '../../ui/Notices.tsx';
import { Callout } from '../../ui/States.tsx';
import { LINES } from '../settings.ts';
import styles from './Frame.module.css';
import { isInElement } from './host.ts';
import { Panels } from './Panels.tsx';
import type { Demo } from './readDemo.ts';
import { Toolbar } from './Toolbar.tsx';

/** A frame clips Monaco's suggestions, so an editor that is being typed in makes room for them. */
const LINES_WHILE_EDITING = { ...LINES, min: 7 };

export interface FrameProps {
  readonly demo?: Demo;
  /** Why there is no demo. The reader still gets the query. */
  readonly failure?: string;
  readonly query?: string;
}

export function Frame({ demo, failure, query }: FrameProps) {
  return (
    <main className={styles.frame} data-fixed={!isInElement || undefined} aria-label="JPQL demo">
      <ErrorBoundary name="This demo">
        {demo ? (
          <Live demo={demo} />
        ) : (
          <div className={styles.failure}>
            {query && <CodeBlock text={query} language="jpql" />}
            <Callout tone="error" title="This demo could not be set up">
              {failure}
            </Callout>
          </div>
        )}
      </ErrorBoundary>
      <Notices />
    </main>
  );
}

function Live({ demo }: { readonly demo: Demo }) {
  const { panes } = demo;
  const showsProblems = panes.includes('problems');
  return (
    <>
      <Toolbar demo={demo} />
      <section aria-label="Query editor" className={styles.editor}>
        <Editor isReadOnly={demo.isReadOnly} />
        {panes.includes('results') && (
          <Suspense>
            <ParameterStrip />
          </Suspense>
        )}
      </section>
      {showsProblems && <Problems isReadOnly={demo.isReadOnly} />}
      <Panels panes={panes} />
      {showsProblems && <StatusBar />}
    </>
  );
}

function Editor({ isReadOnly }: { readonly isReadOnly: boolean }) {
  const query = useWorkspace((now) => now.query);
  const problems = useAnalysis((state) => state.analysis?.problems);
  const marked = useSelection((selection) => selection.marked);
  const marks = useMemo(() => marked && [marked], [marked]);
  const [isEdited, setIsEdited] = useState(false);
  return (
    <CodeEditor
      ref={queryEditor}
      label="Query"
      language="jpql"
      placeholder="Type a JPQL query"
      lazy
      lines={isInElement && isEdited ? LINES_WHILE_EDITING : LINES}
      lineNumbers={false}
      readOnly={isReadOnly}
      value={query}
      problems={problems}
      marks={marks}
      onOptionsFix={isReadOnly ? undefined : changeOptions}
      onChange={(query) => {
        setIsEdited(true);
        editWorkspace({ query });
      }}
      onCursor={(cursor) => useSelection.setState({ cursor })}
      onPointer={(pointer) => useSelection.setState({ pointer })}
    />
  );
}

function Problems({ isReadOnly }: { readonly isReadOnly: boolean }) {
  const { analysis, failure } = useAnalysis();
  const applyFix = ({ edits, options }: Fix) => {
    if (analysis?.text !== getWorkspace().query) return;
    markInQuery(undefined);
    if (options) changeOptions(options);
    else editQuery(edits);
  };
  return (
    <section aria-label="Problems" className={styles.problems}>
      {failure && <Callout tone="error">The query could not be checked. {failure}</Callout>}
      {analysis && analysis.problems.length > 0 && (
        <ProblemList
          text={analysis.text}
          problems={analysis.problems}
          onReveal={revealInQuery}
          onMark={markInQuery}
          onFix={isReadOnly ? undefined : applyFix}
        />
      )}
    </section>
  );
}
