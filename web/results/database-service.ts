import { diffDatasets } from '../../core/data/diff.ts';
import { metamodelOf } from '../../core/schema/metamodel.ts';
import type { DatabaseContext } from '../database/protocol.ts';
import { MAX_RESULT_ROWS } from './limits.ts';
import type { Change, Rows, RunRequest } from './outcome.ts';

export async function run(
  { database }: DatabaseContext,
  { query, grammar, spring, parameters }: RunRequest,
): Promise<Rows | Change> {
  const started = performance.now();
  const result = await database.run(query, { grammar, spring, params: parameters, maxRows: MAX_RESULT_ROWS });
  const milliseconds = performance.now() - started;
  const { columns = [], rows, truncated = false, updated: count = 0 } = result;
  if (rows) return { kind: 'rows', columns, rows, truncated, milliseconds };
  if (count === 0) return { kind: 'change', count, changes: [], truncated: false, milliseconds };

  // Both sides are read from the tables, so that a value that the database spells its own way is no change.
  const after = await database.snapshot();
  await database.reset();
  const changes = diffDatasets(metamodelOf(database.schema), await database.snapshot(), after);
  return {
    kind: 'change',
    count,
    changes: changes.slice(0, MAX_RESULT_ROWS),
    truncated: changes.length > MAX_RESULT_ROWS,
    data: changes.length > 0 ? after : undefined,
    milliseconds,
  };
}
