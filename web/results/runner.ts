import { TIME_LIMIT_MS, useDatabaseStatus } from '../database/client.ts';
import { showPane } from '../store/layout.ts';
import { workspaceStore } from '../store/workspace.ts';
import { MAX_HISTORY, RERUN_TIME_LIMIT_MS } from './limits.ts';
import { type Outcome, summaryOf } from './outcome.ts';
import { runQuery } from './run.ts';
import { currentRun, isSameRun, type PastRun, type Run, useResults } from './store.ts';

/** Whether the user pressed Run, or only typed. */
type Cause = 'asked' | 'typed';

const SLOW_MS = 400;

let active: { readonly run: Run; readonly cause: Cause; readonly controller: AbortController } | undefined;
let waiting: Cause | undefined;
let lastId = 0;

export function runNow(): void {
  showPane('results');
  if (active?.cause === 'asked' && isSameRun(active.run, currentRun())) return;
  waiting = 'asked';
  if (active) giveWay();
  else void runWaiting();
}

/** Runs a SELECT that was typed, unless it has been run as it stands. */
export function rerun(): void {
  if (active) {
    if (!isSameRun(active.run, currentRun())) waiting ??= 'typed';
    giveWay();
  } else if (!isSameRun(useResults.getState().latest?.run, currentRun())) {
    waiting = 'typed';
    void runWaiting();
  }
}

export function stop(): void {
  waiting = undefined;
  active?.controller.abort();
}

/** Stopping costs a restart, so a run gives way to the next only if it is slow, and then only to one at least as wanted. */
function giveWay(): void {
  const isStuck = useResults.getState().activity === 'slow' && useDatabaseStatus.getState().phase === 'ready';
  if (isStuck && waiting && (waiting === 'asked' || active?.cause === 'typed')) active?.controller.abort();
}

async function runWaiting(): Promise<void> {
  const [run, cause] = [currentRun(), waiting];
  waiting = undefined;
  if (!run || !cause) return;
  const { opened, workspace } = workspaceStore.getState();
  const controller = new AbortController();
  active = { run, cause, controller };
  useResults.setState({ activity: 'running' });
  const timer = setTimeout(() => {
    useResults.setState({ activity: 'slow' });
    giveWay();
  }, SLOW_MS);

  const timeLimitMs = cause === 'asked' ? TIME_LIMIT_MS : RERUN_TIME_LIMIT_MS;
  const outcome = await runQuery(run, run, { signal: controller.signal, timeLimitMs });
  clearTimeout(timer);
  active = undefined;
  const now = workspaceStore.getState();
  const isCurrent =
    now.opened === opened && now.workspace.schema === workspace.schema && currentRun()?.data === run.data;
  if (cause === 'asked') remember(run, outcome);
  if (isCurrent && !(waiting && controller.signal.aborted)) show(run, outcome, cause);
  if (waiting === 'asked') return runWaiting();
  waiting = undefined;
  useResults.setState({ activity: 'none' });
}

function show(run: Run, outcome: Outcome, cause: Cause): void {
  if (outcome.kind !== 'change') useResults.setState({ latest: { run, outcome } });
  else if (cause === 'asked')
    useResults.setState(({ changedData }) => ({ latest: { run, outcome }, changedData: outcome.data ?? changedData }));
}

function remember({ query, grammar, spring, parameters }: Run, outcome: Outcome): void {
  const entry: PastRun = {
    id: ++lastId,
    time: new Date(),
    query,
    grammar,
    spring,
    parameters,
    summary: summaryOf(outcome),
    failed: outcome.kind === 'failure',
  };
  useResults.setState(({ history }) => ({ history: [entry, ...history].slice(0, MAX_HISTORY) }));
}
