import { create } from 'zustand';
import type { FoundQuery } from '../../../core/java/queries/found-query.ts';
import type { Problem } from '../../../core/problem.ts';
import { findSample } from '../../../core/samples/index.ts';
import type { Schema } from '../../../core/schema/format.ts';
import { getWorkspace, workspaceStore } from '../../store/workspace.ts';
import { messageOf } from '../../ui/messageOf.ts';
import { javaService } from '../client.ts';

export const QUERIES_TAB = 'project';

/** Few enough that typing in the editor never waits long for the worker. */
const QUERIES_AT_ONCE = 100;

export interface ProjectQueries {
  readonly queries: readonly FoundQuery[];
  /** The gravest problem of each query that has been checked, or null. An old verdict stays until the new one comes. */
  readonly verdicts: ReadonlyMap<FoundQuery, Problem | null>;
  readonly isChecking: boolean;
  readonly failure: string | undefined;
}

export const useProjectQueries = create<ProjectQueries>(() => ({
  queries: [],
  verdicts: new Map(),
  isChecking: false,
  failure: undefined,
}));

/** A list belongs to the schemas that it was shown with, so that undoing an import or going back to a model restores it. */
const lists = new WeakMap<Schema, readonly FoundQuery[]>();
let lastCheck = 0;

export function useHasQueries(): boolean {
  return useProjectQueries(({ queries }) => queries.length > 0);
}

export function listQueries(queries: readonly FoundQuery[]): void {
  useProjectQueries.setState({ queries });
  void checkQueries();
}

/** Keeps the list and its verdicts in step with the workspace. */
export function followWorkspace(): void {
  workspaceStore.subscribe(({ workspace, opened }, before) => {
    const { schema, grammar, model } = workspace;
    const { queries } = useProjectQueries.getState();
    if (schema !== before.workspace.schema) {
      if (before.workspace.schema) lists.set(before.workspace.schema, queries);
      const isOtherModel = opened !== before.opened || schema === findSample(model ?? '')?.schema;
      listQueries((schema && lists.get(schema)) ?? (isOtherModel ? [] : queries));
    } else if (grammar !== before.workspace.grammar) void checkQueries();
  });
}

export async function checkQueries(): Promise<void> {
  const check = ++lastCheck;
  const judged = useProjectQueries.getState().queries.filter((query) => !query.setAside);
  const verdicts = new Map<FoundQuery, Problem | null>();
  const service = javaService(getWorkspace());
  useProjectQueries.setState({ isChecking: true, failure: undefined });
  try {
    for (let from = 0; from < judged.length; from += QUERIES_AT_ONCE) {
      const batch = judged.slice(from, from + QUERIES_AT_ONCE);
      const problems = await service.judge(batch);
      if (check !== lastCheck) return;
      for (const [index, query] of batch.entries()) verdicts.set(query, problems[index] ?? null);
    }
    useProjectQueries.setState({ verdicts, isChecking: false });
  } catch (error) {
    if (check === lastCheck) useProjectQueries.setState({ isChecking: false, failure: messageOf(error) });
  }
}
