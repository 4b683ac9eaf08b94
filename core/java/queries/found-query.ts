import type { Span } from '../../problem.ts';

/** A query as it stands in a file. Its span is that of the Java expression or XML element that holds it. */
export interface FoundQuery extends Span {
  /** The name of a named query; otherwise its class and method. */
  readonly name: string;
  /** With the repository's entity in place of `#{#entityName}`. Parts that are not known stand in braces. */
  readonly text: string;
  readonly origin: 'named' | 'repository' | 'call';
  /** Whether Spring Data reads it first, so that it is checked with the `spring` option. */
  readonly spring: boolean;
  /**
   * Why it cannot be judged: it is SQL; part of it is known only at run time or from a file that was not given;
   * or its entity shares its name with another.
   */
  readonly setAside?: 'native' | 'dynamic' | 'ambiguous';
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
}
