import { lazy } from 'react';
import { useAnalysis } from '../store/analysis.ts';
import { editWorkspace, useWorkspace } from '../store/workspace.ts';
import { useResults } from './store.ts';

const ParameterFields = lazy(async () => ({ default: (await import('./ParameterFields.tsx')).ParameterFields }));

export function ParameterStrip() {
  const text = useAnalysis(({ analysis }) => (analysis?.parameters.length ? analysis.text : undefined));
  return text === undefined ? null : <WorkspaceParameters text={text} />;
}

function WorkspaceParameters({ text }: { readonly text: string }) {
  const workspace = useWorkspace((all) => all);
  const data = useResults(({ changedData }) => changedData) ?? workspace.data;
  return (
    <ParameterFields
      text={text}
      options={workspace}
      data={data}
      values={workspace.parameters}
      onChange={(parameters) => editWorkspace({ parameters })}
    />
  );
}
