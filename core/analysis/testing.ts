import { expect } from 'vitest';
import type { Options } from '../options.ts';
import { applyEdits, isError, type Severity } from '../problem.ts';
import type { ProblemCode } from '../problem-codes.ts';
import { companySchema } from '../samples/company.ts';
import { analyze } from './analyze.ts';

/** Helpers for tests. They use the Company sample unless `schema` is given, even as undefined. */

interface Expectation extends Options {
  readonly severity?: Severity;
  readonly message?: string | RegExp;
  /** The query after the first fix. */
  readonly fixed?: string;
}

export function valid(query: string, options: Options = {}): void {
  const { problems } = analyze(query, { schema: companySchema, ...options });
  expect(
    problems.map(({ message }) => message),
    query,
  ).toEqual([]);
}

/** Expects one problem, exactly where «» mark the query. */
export function reports(
  marked: string,
  code: ProblemCode,
  { severity = 'error', message, fixed, ...options }: Expectation = {},
): void {
  const query = marked.replace(/[«»]/g, '');
  const { problems } = analyze(query, { schema: companySchema, ...options });
  const found = problems.map(
    ({ start, end, code, severity }) =>
      `${severity} ${code}: ${query.slice(0, start)}«${query.slice(start, end)}»${query.slice(end)}`,
  );
  expect(found).toEqual([`${severity} ${code}: ${marked}`]);
  const [problem] = problems;
  if (message) expect(problem?.message).toMatch(message);
  if (fixed) expect(applyEdits(query, problem?.fixes[0]?.edits ?? [])).toBe(fixed);
}

/** The query after the first fix of its first error, or else of its first problem. */
export function firstFixed(query: string, options: Options = {}): string {
  const { problems } = analyze(query, { schema: companySchema, ...options });
  return applyEdits(query, (problems.find(isError) ?? problems[0])?.fixes[0]?.edits ?? []);
}

/** A query on Employee with a condition. */
export function where(condition: string): string {
  return `SELECT e FROM Employee e WHERE ${condition}`;
}

/** A query that selects from Employee. */
export function select(items: string): string {
  return `SELECT ${items} FROM Employee e`;
}
