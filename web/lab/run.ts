import { create } from 'zustand';
import { MAX_SECONDS } from '../../core/runtime/script/limits.ts';
import type { Step, Trace } from '../../core/runtime/script/trace/trace.ts';
import { databaseService } from '../database/client.ts';
import { type Failure, failureOf } from '../database/protocol.ts';
import { getWorkspace, useWorkspace, type Workspace, workspaceStore } from '../store/workspace.ts';

/** What a run depends on. */
type Inputs = Pick<Workspace, 'script' | 'schema' | 'data' | 'grammar'>;

interface RunState {
  /** Set while a script runs. */
  readonly controller?: AbortController;
  readonly outcome?: { readonly inputs: Inputs; readonly trace: Trace };
  readonly failure?: Failure;
  /** The step that is shown, from 0. */
  readonly position: number;
}

/** The interpreter stops a script itself, with a trace. This is for a single call that never returns. */
const TIME_LIMIT_MS = (MAX_SECONDS + 5) * 1000;

const lab = databaseService<typeof import('./database-service.ts')>('lab');

export const useRun = create<RunState>(() => ({ position: 0 }));

export function useStep(): Step | undefined {
  return useRun(({ outcome, position }) => outcome?.trace.steps[position]);
}

function isFor(inputs: Inputs | undefined, { script, schema, data, grammar }: Inputs): boolean {
  return inputs?.script === script && inputs.schema === schema && inputs.data === data && inputs.grammar === grammar;
}

/** Whether the steps are those of the script and the model as they are now. */
export function useIsCurrent(): boolean {
  const inputs = useRun(({ outcome }) => outcome?.inputs);
  return useWorkspace((workspace) => isFor(inputs, workspace));
}

export function useCanRun(): boolean {
  return useWorkspace(({ script, schema }) => schema !== undefined && script.trim() !== '');
}

/** Runs the whole script on a fresh copy of the data, and shows its first step, or the one that it ended on. */
export async function run(show: 'first' | 'last'): Promise<void> {
  const { script, schema, data, grammar } = getWorkspace();
  if (!schema || script.trim() === '') return;
  stop();
  const controller = new AbortController();
  useRun.setState({ controller, failure: undefined });
  let state: RunState;
  try {
    const trace = await lab({ schema, data }, { signal: controller.signal, timeLimitMs: TIME_LIMIT_MS }).trace(
      script,
      grammar,
    );
    const position = show === 'first' ? 0 : endOf(trace);
    state = { outcome: { inputs: { script, schema, data, grammar }, trace }, position };
  } catch (error) {
    state = { failure: failureOf(error), position: 0 };
  }
  if (useRun.getState().controller === controller) useRun.setState(state, true);
}

function endOf({ steps }: Trace): number {
  const fatal = steps.findIndex(({ thrown }) => thrown?.caught === false);
  return fatal < 0 ? Math.max(steps.length - 1, 0) : fatal;
}

export function stop(): void {
  useRun.getState().controller?.abort();
}

export function goTo(position: number): void {
  const last = (useRun.getState().outcome?.trace.steps.length ?? 1) - 1;
  useRun.setState({ position: Math.max(Math.min(position, last), 0) });
}

/** Stepping into a script that has not been run runs it first. */
export function stepBy(count: number): void {
  const { outcome, position, controller } = useRun.getState();
  if (isFor(outcome?.inputs, getWorkspace())) goTo(position + count);
  else if (count > 0 && !controller) void run('first');
}

// A run that is under way is left to finish unseen, since stopping it would restart the database.
workspaceStore.subscribe((now, before) => {
  if (now.opened !== before.opened) useRun.setState({ position: 0 }, true);
});
