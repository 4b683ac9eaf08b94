import type { Typed } from '../../core/analysis/analyze.ts';
import type { GrammarId } from '../../core/grammar/definitions.ts';
import type { Problem } from '../../core/problem.ts';
import type { Schema } from '../../core/schema/format.ts';
import type { Outline } from '../tree/outline.ts';

/** What a text is read under. A workspace fits. */
export interface LanguageOptions {
  readonly grammar?: GrammarId;
  readonly schema?: Schema;
  readonly spring?: boolean;
}

export function isSameOptions(a: LanguageOptions, b: LanguageOptions): boolean {
  return a.grammar === b.grammar && a.spring === b.spring && a.schema === b.schema;
}

/** A schema crosses to the worker once, and is known by a number from then on. */
export interface SentOptions extends Omit<LanguageOptions, 'schema'> {
  readonly schemaId: number | undefined;
}

/** What the page knows of a text. */
export interface Analysis {
  readonly text: string;
  /** Nothing but spaces, which is no problem: the user has not begun. */
  readonly isBlank: boolean;
  readonly problems: readonly Problem[];
  readonly outline: Outline;
  readonly statement: 'select' | 'change';
  readonly columns: readonly Typed[];
  readonly parameters: readonly Typed[];
  /** The grammars that accept its syntax. */
  readonly parsedBy: readonly GrammarId[];
  /** Those of them under which it has no error at all. Not worked out for a very long text. */
  readonly validIn: readonly GrammarId[];
}

export interface WorkerApi {
  /** Resolves once the worker has the lock, which it keeps for life. */
  holdLock(name: string): Promise<void>;
  keepSchema(id: number, schema: Schema): void;
  dropSchema(id: number): void;
  /** The arguments are spread because Comlink passes a callback only as an argument of its own. */
  call(service: string, name: string, options: SentOptions, ...args: unknown[]): Promise<unknown>;
}
