import type { FoundQuery } from '../../../core/java/queries/found-query.ts';
import { getWorkspace } from '../../store/workspace.ts';
import { listQueries, useProjectQueries } from './store.ts';

const KEY = 'jpql-playground:project-queries-v1';

/** Keeps the list for as long as the tab lives. It can be made again from its files, so a failure passes in silence. */
export function keepAcrossReloads(): void {
  try {
    const { model, queries } = JSON.parse(sessionStorage.getItem(KEY) ?? '{}');
    if (model === modelKey() && Array.isArray(queries) && queries.every(isFoundQuery)) listQueries(queries);
  } catch {}

  addEventListener('pagehide', () => {
    const { queries } = useProjectQueries.getState();
    try {
      sessionStorage.removeItem(KEY);
      if (queries.length > 0) sessionStorage.setItem(KEY, JSON.stringify({ model: modelKey(), queries }));
    } catch {}
  });
}

/** Tells whether the tab has come back to the same model, rather than to a link with another. */
function modelKey(): string {
  return (getWorkspace().schema?.entities ?? []).map(({ name }) => name).join();
}

function isFoundQuery(value: Partial<Record<keyof FoundQuery, unknown>>): value is FoundQuery {
  const { name, text, file, line, spring } = value;
  return (
    [name, text, file].every((part) => typeof part === 'string') &&
    typeof line === 'number' &&
    typeof spring === 'boolean'
  );
}
