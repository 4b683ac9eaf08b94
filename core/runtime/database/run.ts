import { analyze } from '../../analysis/analyze.ts';
import type { Cell, ParameterValues } from '../../data/dataset.ts';
import type { Grammar, GrammarId } from '../../grammar/definitions.ts';
import type { Table } from '../../sql/mapping/types.ts';
import { bindSlots, ParameterError, type SqlValue } from '../../sql/parameters.ts';
import { readCell } from '../../sql/shapes.ts';
import { type RowsResult, type Translation, translate } from '../../sql/translate/translate.ts';
import type { Connection } from './connection.ts';
import type { Lease } from './engine.ts';
import { RunError } from './errors.ts';

/** The rows that `run` returns unless it is told another number. */
const DEFAULT_MAX_ROWS = 100_000;

export interface RunOptions {
  readonly grammar?: GrammarId | Grammar;
  readonly spring?: boolean;
  readonly params?: ParameterValues;
  readonly maxRows?: number;
}

/** A SELECT has `rows`, and any other statement `updated`. */
export interface RunResult {
  readonly sql: string;
  /** With boxed Java simple names as types. */
  readonly columns?: readonly { readonly name: string; readonly type: string }[];
  readonly rows?: Cell[][];
  /** Whether there were more rows than `maxRows`. */
  readonly truncated?: boolean;
  readonly updated?: number;
}

export async function runQuery(
  { connection, mapping }: Lease,
  written: Table[],
  text: string,
  options: RunOptions,
): Promise<RunResult> {
  const { grammar, spring, params, maxRows = DEFAULT_MAX_ROWS } = options;
  if (!(maxRows >= 0)) throw new RangeError(`maxRows must be zero or more, not ${maxRows}.`);
  const analysis = analyze(text, { grammar, spring, schema: mapping.metamodel.schema });
  const { translation, problems } = translate(analysis);
  if (!translation) throw new RunError('query', problems[0]?.message ?? 'The query cannot be run.', { problems });
  const { text: sql, result } = translation;
  const values = valuesFor(translation, params);
  if (result.kind === 'rows') {
    return {
      sql,
      columns: analysis.columns,
      ...(await readRows(connection, sql, values, result, Math.floor(maxRows))),
    };
  }
  written.push(...result.tables);
  const { rows, affected } = await connection.query(sql, values);
  return { sql, updated: result.selected ? Number(rows[0]?.[0]) : affected };
}

function valuesFor({ slots }: Translation, params: ParameterValues | undefined): SqlValue[] {
  try {
    return bindSlots(slots, params);
  } catch (error) {
    throw error instanceof ParameterError
      ? new RunError('parameter', error.message, { parameter: error.parameter })
      : error;
  }
}

async function readRows(
  connection: Connection,
  sql: string,
  values: readonly SqlValue[],
  result: RowsResult,
  maxRows: number,
) {
  // Whatever a database function does in a SELECT is refused, or undone when the lease ends.
  await connection.script('BEGIN READ ONLY');
  // One result may take many rows when a collection is fetched, so more are read until there are enough.
  for (let limit = maxRows; ; limit = limit * 4 + 1) {
    const answer = await connection.query(sql, values, limit);
    const types = answer.columns.map(({ type }) => type);
    const cells = answer.rows.map((row) => result.shapes.map((shape) => readCell(shape, row, types)));
    const rows = result.distinct ? [...new Map(cells.map((row) => [JSON.stringify(row), row])).values()] : cells;
    const truncated = answer.truncated || rows.length > maxRows;
    if (!truncated || !result.distinct || rows.length > maxRows || limit >= MAX_FETCHED_ROWS) {
      return { rows: rows.slice(0, maxRows), truncated };
    }
  }
}

/** The rows of SQL after which the search for distinct results ends. */
const MAX_FETCHED_ROWS = 250_000;
