import type { Problem, Severity, Span } from '../problem.ts';
import type { Located } from './source/declarations.ts';

/** What the import has to say about a place in one of its files. */
export interface ImportProblem extends Problem {
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
}

export interface JavaFile {
  readonly name: string;
  readonly text: string;
}

const SEVERITIES = {
  'java-limit': 'error',
  'java-unreadable': 'error',
  'java-syntax': 'warning',
  'java-duplicate': 'warning',
  'java-mapping': 'warning',
  'java-unsupported': 'warning',
  'java-missing-source': 'info',
  'java-statement': 'info',
  'java-left-out': 'info',
} as const satisfies Record<string, Severity>;

export type NoteCode = keyof typeof SEVERITIES;

/** Collects the problems of one import, each message once for each file. */
export class Notes {
  readonly #problems = new Map<string, ImportProblem>();

  add(code: NoteCode, file: JavaFile, message: string, { start, end }: Span = { start: 0, end: 0 }): void {
    // One missing file would otherwise be named by each class that uses it.
    const key = code === 'java-missing-source' ? message : `${file.name}\n${message}`;
    if (this.#problems.has(key)) return;
    const place = { file: file.name, line: lineAt(file, start), start, end };
    this.#problems.set(key, { code, severity: SEVERITIES[code], message, ...place, fixes: [] });
  }

  at(code: NoteCode, place: Located, message: string): void {
    this.add(code, place.scope.file, message, place);
  }

  /** The gravest first. */
  list(): ImportProblem[] {
    const rank = (problem: Problem) => ['error', 'warning', 'info'].indexOf(problem.severity);
    return [...this.#problems.values()].sort((a, b) => rank(a) - rank(b));
  }
}

const lineStarts = new WeakMap<JavaFile, readonly number[]>();

/** Counted from 1. */
export function lineAt(file: JavaFile, offset: number): number {
  const starts = lineStarts.get(file) ?? [...file.text.matchAll(/\n/g)].map((match) => match.index + 1);
  lineStarts.set(file, starts);
  let [low, high] = [0, starts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low + 1;
}
