import { create } from 'zustand';
import type { Dataset } from '../../core/data/dataset.ts';
import { changeData } from '../data/actions.ts';
import type { Model } from '../database/protocol.ts';
import { getWorkspace, useWorkspace, type Workspace, workspaceStore } from '../store/workspace.ts';
import { preferences } from '../ui/preferences.ts';
import type { Outcome, RunRequest } from './outcome.ts';

/** All that an outcome depends on. */
export interface Run extends Required<RunRequest>, Model {}

/** Holds no rows, so that a long history costs no memory. */
export interface PastRun extends Required<RunRequest> {
  readonly id: number;
  readonly time: Date;
  readonly summary: string;
  readonly failed: boolean;
}

interface ResultsState {
  readonly latest: { readonly run: Run; readonly outcome: Outcome } | undefined;
  /** A run is slow once it has taken long enough to be worth showing. */
  readonly activity: 'none' | 'running' | 'slow';
  /** The latest first. */
  readonly history: readonly PastRun[];
  /** The rows after UPDATE and DELETE statements. Queries see them, while the workspace keeps the original. */
  readonly changedData: Dataset | undefined;
  readonly rerunsAsYouType: boolean;
}

const RERUN_PREFERENCE = 'rerun';

export const useResults = create<ResultsState>(() => ({
  latest: undefined,
  activity: 'none',
  history: [],
  changedData: undefined,
  rerunsAsYouType: preferences.getItem(RERUN_PREFERENCE) !== 'off',
}));

workspaceStore.subscribe((now, before) => {
  const isOtherModel = now.workspace.schema !== before.workspace.schema || now.workspace.data !== before.workspace.data;
  if (now.opened !== before.opened) useResults.setState({ changedData: undefined, latest: undefined });
  else if (isOtherModel) restoreData();
});

export function setRerunsAsYouType(rerunsAsYouType: boolean): void {
  preferences.setItem(RERUN_PREFERENCE, rerunsAsYouType ? 'on' : 'off');
  useResults.setState({ rerunsAsYouType });
}

export function restoreData(): void {
  useResults.setState(({ latest }) => ({
    changedData: undefined,
    latest: latest?.outcome.kind === 'change' ? undefined : latest,
  }));
}

export function keepChangedData(): void {
  const { changedData } = useResults.getState();
  if (changedData) changeData(changedData);
}

/** What Run would run now; undefined without a schema. */
export function currentRun(workspace: Workspace = getWorkspace()): Run | undefined {
  const { query, grammar, spring, parameters, schema, data } = workspace;
  return schema && { query, grammar, spring, parameters, schema, data: useResults.getState().changedData ?? data };
}

export function isSameRun(a: Run | undefined, b: Run | undefined): boolean {
  return (['query', 'grammar', 'spring', 'parameters', 'schema', 'data'] as const).every(
    (part) => a?.[part] === b?.[part],
  );
}

/** Whether the latest outcome came from another query, other values or another model than those at hand. */
export function useIsOutdated(): boolean {
  const { latest, changedData } = useResults();
  return useWorkspace(({ query, parameters, schema, data }) => {
    if (!latest) return false;
    const { run, outcome } = latest;
    if (outcome.kind === 'failure' && outcome.failure.kind === 'unavailable') return false;
    // What a statement itself did to the rows does not outdate it.
    const hasOtherRows = outcome.kind !== 'change' && run.data !== (changedData ?? data);
    return hasOtherRows || run.query !== query || run.parameters !== parameters || run.schema !== schema;
  });
}
