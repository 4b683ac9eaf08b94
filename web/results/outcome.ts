import type { Dataset, ParameterValues } from '../../core/data/dataset.ts';
import type { RowChange } from '../../core/data/diff.ts';
import type { ResultTable } from '../../core/data/result-table.ts';
import type { GrammarId } from '../../core/grammar/definitions.ts';
import { countOf } from '../../core/wording.ts';
import type { Failure } from '../database/protocol.ts';

export interface RunRequest {
  readonly query: string;
  readonly grammar?: GrammarId;
  readonly spring?: boolean;
  readonly parameters?: ParameterValues;
}

export type Outcome = Rows | Change | { readonly kind: 'failure'; readonly failure: Failure };

export interface Rows extends ResultTable {
  readonly kind: 'rows';
  readonly truncated: boolean;
  readonly milliseconds: number;
}

export interface Change {
  readonly kind: 'change';
  /** What `executeUpdate` would return. It counts a row that was set to the value it had, which `changes` does not. */
  readonly count: number;
  readonly changes: readonly RowChange[];
  readonly truncated: boolean;
  /** The rows afterwards, if any differ. */
  readonly data?: Dataset;
  readonly milliseconds: number;
}

const FAILURE_TITLES: Record<Failure['kind'], string> = {
  query: 'The query cannot run',
  parameter: 'A parameter needs a value that fits',
  data: 'The data does not fit the schema',
  database: 'The database refused the query',
  stopped: 'Stopped',
  timeLimit: 'The query took too long',
  crashed: 'The database stopped working',
  unavailable: 'The database could not load',
};

export function summaryOf(outcome: Outcome): string {
  if (outcome.kind === 'failure') return FAILURE_TITLES[outcome.failure.kind];
  const count =
    outcome.kind === 'change' ? `${countOf(outcome.count, 'row')} affected` : countOf(outcome.rows.length, 'row');
  const cut = outcome.kind === 'rows' && outcome.truncated ? 'First ' : '';
  const { milliseconds } = outcome;
  return `${cut}${count} · ${milliseconds < 1000 ? `${Math.ceil(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`}`;
}
