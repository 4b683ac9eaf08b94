import type { Type } from '../../schema/types.ts';
import type { RowLock } from './loading.ts';
import type { Result } from './results.ts';

export interface Window {
  readonly firstResult: number | undefined;
  readonly maxResults: number | undefined;
  readonly lock: RowLock | undefined;
}

export function pageOf<Row>(rows: readonly Row[], { firstResult, maxResults }: Window): Row[] {
  return rows.slice(firstResult).slice(0, maxResults);
}

export interface Rows {
  /** The alias of each column, for a Tuple. */
  readonly names: readonly string[];
  readonly rows: readonly (readonly Result[])[];
}

/** Values by parameter name or position. */
export type Bindings = ReadonlyMap<string, unknown>;

/** What differs between JPQL and native SQL. */
export interface QuerySource {
  readonly kind: 'select' | 'bulk' | 'native';
  /** Whether a fetch join may repeat a result. */
  readonly fetchesCollection?: boolean;
  readonly parameters: ReadonlyMap<string, Type>;
  /** Throws an `IllegalArgumentException` for a value that does not fit. */
  check(parameter: string, value: unknown): void;
  select(bindings: Bindings, window: Window): Promise<Rows>;
  update(bindings: Bindings): Promise<number>;
}
