import { LIMITS } from './limits.ts';

/** A stretch of text in UTF-16 offsets, with `end` exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface TextEdit extends Span {
  readonly text: string;
}

/** The worst first. */
export const SEVERITIES = ['error', 'warning', 'info'] as const;

/** Error: will not run. Warning: runs without the specification's promise, or is almost surely a mistake. Info: advice. */
export type Severity = (typeof SEVERITIES)[number];

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** Set when the cure is another setting rather than another text; `edits` is then empty. */
  readonly options?: { readonly grammar?: string; readonly spring?: boolean };
}

export interface Problem extends Span {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  /** Best first. */
  readonly fixes: readonly Fix[];
}

/** Whether `outer` holds `inner` and more. */
export function encloses(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end && inner.end - inner.start < outer.end - outer.start;
}

export function isError(problem: { readonly severity: Severity }): boolean {
  return problem.severity === 'error';
}

/** The first error, or else the first warning. */
export function gravestOf(problems: readonly Problem[]): Problem | undefined {
  return problems.find(isError) ?? problems.find(({ severity }) => severity === 'warning');
}

export function replaceWith({ start, end }: Span, text: string, title = `Use "${text}"`): Fix {
  return { title, edits: [{ start, end, text }] };
}

export function insertAt(offset: number, text: string, title: string): Fix {
  return replaceWith({ start: offset, end: offset }, text, title);
}

/** The edits must not overlap; their offsets all refer to `text`. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}

/** Sorts problems by place, and keeps no more than the limit, errors before the rest. */
export function finishProblems(problems: Problem[]): Problem[] {
  const byPlace = (a: Problem, b: Problem) => a.start - b.start;
  if (problems.length <= LIMITS.problems) return problems.length > 1 ? problems.sort(byPlace) : problems;
  const kept = problems
    .sort((a, b) => Number(isError(b)) - Number(isError(a)) || byPlace(a, b))
    .slice(0, LIMITS.problems - 1);
  const { start, end } = problems[LIMITS.problems - 1] as Problem;
  const message = `There are more problems than the ${LIMITS.problems} that are listed.`;
  return [...kept.sort(byPlace), { code: 'over-limit', severity: 'info', message, start, end, fixes: [] }];
}
