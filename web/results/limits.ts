/** A result is cut after this many rows, and so is the list of rows that a statement changed. */
export const MAX_RESULT_ROWS = 10_000;

/** A half-typed query is often a runaway one, so a run that nobody asked for gets less time. */
export const RERUN_TIME_LIMIT_MS = 5000;

export const MAX_HISTORY = 50;
