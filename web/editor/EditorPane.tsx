import { useMemo } from 'react';
import { contributions } from '../app/contributions.ts';
import { Slot } from '../app/Slot.tsx';
import { useAnalysis } from '../store/analysis.ts';
import { useSelection } from '../store/selection.ts';
import { editWorkspace, useWorkspace } from '../store/workspace.ts';
import { Pane } from '../ui/Pane.tsx';
import { CodeEditor } from './CodeEditor.tsx';
import { changeOptions, markInQuery, queryEditor } from './commands.ts';
import type { QueryEditorExtension } from './extension.ts';
import { reportMissingHelp } from './loadMonaco.ts';

const extend: QueryEditorExtension = (editor, monaco) => {
  const cleanUps = contributions('queryEditor').map(({ load }) =>
    load()
      .then((extension) => (editor.getModel() ? extension.default(editor, monaco) : undefined))
      .catch(reportMissingHelp),
  );
  return () => {
    for (const cleanUp of cleanUps) void cleanUp.then((run) => run?.());
  };
};

function changeQuery(query: string): void {
  markInQuery(undefined);
  editWorkspace({ query });
}

export function EditorPane() {
  return (
    <Pane label="Query editor" actions={<Slot name="editorToolbar" />}>
      <QueryEditor />
      <Slot name="editorStrip" />
    </Pane>
  );
}

function QueryEditor() {
  const query = useWorkspace((workspace) => workspace.query);
  const problems = useAnalysis((state) => state.analysis?.problems);
  const marked = useSelection((selection) => selection.marked);
  const marks = useMemo(() => marked && [marked], [marked]);
  return (
    <CodeEditor
      ref={queryEditor}
      label="Query"
      language="jpql"
      placeholder="Type a JPQL query, or paste one as it stands in Java"
      value={query}
      problems={problems}
      onOptionsFix={changeOptions}
      marks={marks}
      onChange={changeQuery}
      onCursor={(cursor) => useSelection.setState({ cursor })}
      onPointer={(pointer) => useSelection.setState({ pointer })}
      onMount={extend}
    />
  );
}
