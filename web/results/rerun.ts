import { isError } from '../../core/problem.ts';
import { useDatabaseStatus } from '../database/client.ts';
import { useAnalysis } from '../store/analysis.ts';
import { useRoute } from '../store/route.ts';
import { getWorkspace, workspaceStore } from '../store/workspace.ts';
import { rerun } from './runner.ts';
import { useResults } from './store.ts';

/** Long enough to skip the keystrokes inside a word. */
const PAUSE_MS = 150;

function mayRerun(): boolean {
  const { analysis } = useAnalysis.getState();
  return (
    useResults.getState().rerunsAsYouType &&
    useDatabaseStatus.getState().phase === 'ready' &&
    useRoute.getState().view === 'query' &&
    analysis?.text === getWorkspace().query &&
    analysis.statement === 'select' &&
    !analysis.problems.some(isError)
  );
}

/** From now on, once the database is up, a valid SELECT runs whenever something that it depends on changes. */
export function rerunAsYouType(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const consider = () => {
    clearTimeout(timer);
    timer = setTimeout(() => mayRerun() && rerun(), PAUSE_MS);
  };
  for (const store of [workspaceStore, useAnalysis, useDatabaseStatus, useRoute, useResults]) store.subscribe(consider);
}
