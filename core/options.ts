import type { Grammar, GrammarId } from './grammar/definitions.ts';
import { withDatabaseFunctions } from './grammar/derive.ts';
import { grammarOf } from './grammar/grammars.ts';
import type { Schema } from './schema/format.ts';

export interface Options {
  /** Default: `jpa-3.2`. */
  readonly grammar?: GrammarId | Grammar;
  /** Without one, only what needs no schema is checked. Never change it in place: what is derived from it is kept. */
  readonly schema?: Schema;
  /** Accepts Spring Data's `LIKE %:name%`, `:#{...}`, `?#{...}` and `#{#entityName}`. */
  readonly spring?: boolean;
}

/** The chosen grammar, with the database functions that the schema declares. */
export function grammarFor({ grammar, schema }: Options): Grammar {
  return schema?.functions?.length ? withDatabaseFunctions(grammarOf(grammar), schema.functions) : grammarOf(grammar);
}
