import { analyze } from '../../core/analysis/analyze.ts';
import { denoted } from '../../core/analysis/grouping.ts';
import type { ResultTable } from '../../core/data/result-table.ts';
import { applyEdits } from '../../core/problem.ts';
import { companyData, companySchema } from '../../core/samples/company.ts';
import type { Model } from '../database/protocol.ts';
import type { Outcome, RunRequest } from '../results/outcome.ts';
import type { Exercise } from './course.ts';
import { firstOutOfOrder, tableOfChanges, unmatched } from './rows.ts';
import { secondData } from './second-data.ts';

export const VISIBLE_MODEL: Model = { schema: companySchema, data: companyData };
export const SECOND_MODEL: Model = { schema: companySchema, data: secondData };

export type Run = (model: Model, request: RunRequest) => Promise<Outcome>;

export type Mark =
  | { readonly verdict: 'right'; readonly outcome: Outcome }
  /** The answer, or the database, failed. */
  | { readonly verdict: 'failed'; readonly outcome: Outcome }
  | { readonly verdict: 'wrongKind'; readonly wanted: 'rows' | 'change' }
  | { readonly verdict: 'wrongColumns'; readonly given: number; readonly wanted: ResultTable['columns'] }
  | { readonly verdict: 'wrongRows'; readonly model: Model; readonly missing: ResultTable; readonly extra: ResultTable }
  | { readonly verdict: 'wrongOrder'; readonly model: Model; readonly row: number; readonly given: ResultTable };

/** The solution with its sort keys as further columns, which shows where its rows tie. */
function withSortKeys(solution: string): { query: string; keyCount: number } {
  const { root, binding } = analyze(solution, { schema: companySchema });
  const { select, orderBy } = root.body.kind === 'SelectQuery' ? root.body : {};
  if (!select || !orderBy) return { query: solution, keyCount: 0 };
  const selected = select.items.map((item) => item.expression);
  const keys = orderBy.items.map(({ expression }) => denoted(expression, selected, binding));
  const text = keys.map(({ start, end }) => `, ${solution.slice(start, end)}`).join('');
  return { query: applyEdits(solution, [{ start: select.end, end: select.end, text }]), keyCount: keys.length };
}

async function markOn(model: Model, answer: RunRequest, solution: string, run: Run): Promise<Mark> {
  const outcome = await run(model, answer);
  if (outcome.kind === 'failure') return { verdict: 'failed', outcome };
  const { query, keyCount } = withSortKeys(solution);
  const solved = await run(model, { ...answer, query });
  if (solved.kind === 'failure') return { verdict: 'failed', outcome: solved };
  if (solved.kind !== outcome.kind) return { verdict: 'wrongKind', wanted: solved.kind };

  const given = outcome.kind === 'rows' ? outcome : tableOfChanges(outcome.changes);
  const keyed = solved.kind === 'rows' ? solved : tableOfChanges(solved.changes);
  const width = keyed.columns.length - keyCount;
  const columns = keyed.columns.slice(0, width);
  if (given.columns.length !== width) return { verdict: 'wrongColumns', given: given.columns.length, wanted: columns };

  const expected = keyed.rows.map((row) => row.slice(0, width));
  // The solution's column names would give it away, so the missing rows stand under the answer's.
  const missing = {
    columns: columns.map(({ type }, index) => ({ name: given.columns[index]?.name ?? '', type })),
    rows: unmatched(expected, given.rows),
  };
  const extra = { columns: given.columns, rows: unmatched(given.rows, expected) };
  if (missing.rows.length + extra.rows.length > 0) return { verdict: 'wrongRows', model, missing, extra };

  const row = firstOutOfOrder(
    given.rows,
    expected,
    keyed.rows.map((cells) => cells.slice(width)),
  );
  return row === undefined ? { verdict: 'right', outcome } : { verdict: 'wrongOrder', model, row, given };
}

/** An answer is right when it gives the solution's rows on the visible data, and on a second set too. */
export async function mark({ solution, parameters }: Exercise, query: string, run: Run): Promise<Mark> {
  const visible = await markOn(VISIBLE_MODEL, { query, parameters: parameters?.[0] }, solution, run);
  if (visible.verdict !== 'right') return visible;
  const second = await markOn(SECOND_MODEL, { query, parameters: parameters?.[1] }, solution, run);
  return second.verdict === 'right' ? visible : second;
}
