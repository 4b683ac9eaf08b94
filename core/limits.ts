/** Past one of these comes a problem that says so. All lie well above real use. */
export const LIMITS = {
  queryLength: 1_000_000,
  /** Parentheses, calls, CASE and subqueries inside each other. Chains and lists do not count. */
  nesting: 250,
  problems: 200,
} as const;
