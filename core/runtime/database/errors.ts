import type { Problem } from '../../problem.ts';

/** What was at fault: the query's text, a parameter's value, the dataset, or the statement once PostgreSQL ran it. */
export type RunErrorKind = 'query' | 'parameter' | 'data' | 'database';

interface RunErrorDetails {
  /** For `query`: its errors, with their places. */
  readonly problems?: readonly Problem[];
  /** For `parameter`: its name or position. */
  readonly parameter?: string;
  /** For `database`: the SQLSTATE, the statement, and PostgreSQL's own words. */
  readonly code?: string;
  readonly sql?: string;
  readonly databaseMessage?: string;
}

/** Every failure that a query, its parameters or the data can cause. The message speaks of entities, not tables. */
export class RunError extends Error implements RunErrorDetails {
  override readonly name = 'RunError';
  readonly problems: readonly Problem[];
  readonly parameter?: string;
  readonly code?: string;
  readonly sql?: string;
  readonly databaseMessage?: string;

  constructor(
    readonly kind: RunErrorKind,
    message: string,
    details: RunErrorDetails = {},
  ) {
    super(message);
    this.problems = details.problems ?? [];
    this.parameter = details.parameter;
    this.code = details.code;
    this.sql = details.sql;
    this.databaseMessage = details.databaseMessage;
  }
}
