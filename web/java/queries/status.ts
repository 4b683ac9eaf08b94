import type { FoundQuery } from '../../../core/java/queries/found-query.ts';
import type { ProjectQueries } from './store.ts';

/** In the order of the list. */
export const STATUSES = ['error', 'warning', 'valid', 'unchecked', 'aside'] as const;
export type Status = (typeof STATUSES)[number];

export function statusOf(query: FoundQuery, verdicts: ProjectQueries['verdicts']): Status {
  const problem = verdicts.get(query);
  if (query.setAside) return 'aside';
  if (problem === undefined) return 'unchecked';
  if (problem === null) return 'valid';
  return problem.severity === 'error' ? 'error' : 'warning';
}

export function countWith(status: Status, { queries, verdicts }: ProjectQueries): number {
  return queries.filter((query) => statusOf(query, verdicts) === status).length;
}
