import { useLayoutEffect, useState } from 'react';
import { type AnalysisState, useAnalysis } from '../store/analysis.ts';
import { getWorkspace, workspaceStore } from '../store/workspace.ts';
import { messageOf } from '../ui/messageOf.ts';
import { languageService } from './client.ts';
import { WorkerDied } from './connection.ts';
import { latestOnly } from './latestOnly.ts';
import { isSameOptions, type LanguageOptions } from './protocol.ts';

const checker = languageService<typeof import('../problems/service.ts')>('problems');

interface Request extends LanguageOptions {
  readonly query: string;
}

/** Another service may have been what ended the worker, so the query gets a second try in a new one. */
async function check(request: Request): Promise<AnalysisState> {
  const ask = () => checker(request).check(request.query);
  try {
    const analysis = await ask().catch((error) => (error instanceof WorkerDied ? ask() : Promise.reject(error)));
    return { analysis, failure: undefined };
  } catch (error) {
    return { analysis: undefined, failure: messageOf(error) };
  }
}

const requestCheck = latestOnly(check, (state) => useAnalysis.setState(state));

export function checkWorkspace(): void {
  requestCheck(getWorkspace());
}

/** Keeps `useAnalysis` in step with the workspace from now on. */
export function followWorkspace(): void {
  checkWorkspace();
  workspaceStore.subscribe(({ workspace }, { workspace: before }) => {
    if (workspace.query !== before.query || !isSameOptions(workspace, before)) checkWorkspace();
  });
}

/** The latest analysis of a text other than the workspace's query. */
export function useLiveAnalysis(query: string, { grammar, schema, spring }: LanguageOptions): AnalysisState {
  const [state, setState] = useState<AnalysisState>({ analysis: undefined, failure: undefined });
  const [request] = useState(() => latestOnly(check, setState));
  useLayoutEffect(() => request({ query, grammar, schema, spring }), [request, query, grammar, schema, spring]);
  return state;
}
