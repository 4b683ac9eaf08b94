import type { ProblemCode } from '../problem-codes.ts';
import type { Type } from '../schema/types.ts';

export const JPA_VERSIONS = ['1.0', '2.0', '2.1', '2.2', '3.0', '3.1', '3.2'] as const;
export type JpaVersion = (typeof JPA_VERSIONS)[number];
export type Dialect = 'eclipselink' | 'hibernate';
export type GrammarId = `jpa-${JpaVersion}` | Dialect;

/** Both dialects have all of standard JPQL, so `dialects` matters only without `since`. */
export interface Availability {
  readonly since?: JpaVersion;
  readonly dialects?: readonly Dialect[];
}

/** What an operand may be. A `variable` is an identification variable; `text` is a string, or what providers turn into one. */
export type OperandKind =
  | 'any'
  | 'scalar'
  | 'orderable'
  | 'string'
  | 'text'
  | 'number'
  | 'integer'
  | 'boolean'
  | 'temporal'
  | 'entity'
  | 'collection'
  | 'variable'
  | 'unit';

export interface OperandDefinition {
  readonly name: string;
  readonly accepts: OperandKind;
  readonly optional?: boolean;
  /** Only on the last one. */
  readonly repeats?: boolean;
}

/** A basic Java type such as `Long` (`Object` when not known), or a rule that finds the type from those of the operands. */
export type ResultType = string | ((operands: readonly Type[]) => Type);

interface Documented {
  /** One line. */
  readonly help: string;
  /** A whole query on the Company sample model. */
  readonly example?: string;
}

interface Computed extends Documented {
  readonly returns: ResultType;
  /** PostgreSQL with `?1`, `?2` for the operands, and `?*` for all of them with commas between. */
  readonly sql?: string;
}

export interface FunctionDefinition extends Computed, Availability {
  readonly name: string;
  readonly parameters: readonly OperandDefinition[];
  readonly aggregate?: boolean;
  /** Written without parentheses, like `CURRENT_DATE`. */
  readonly bare?: boolean;
  /** Words that HQL allows in place of commas: `SUBSTRING(s FROM 1 FOR 2)`. */
  readonly separators?: readonly string[];
  /** The whole form, for the few whose inside is more than a list of arguments: `CAST(value AS type)`. */
  readonly syntax?: string;
  /** The result is what a path may go on from, as in `KEY(m).name`. */
  readonly navigable?: boolean;
}

/** An expression that starts with a keyword, such as `AGE OF date AT date`. */
export interface KeywordExpressionDefinition extends Computed {
  readonly keyword: string;
  /** What follows the keyword: further words and operands, in order. */
  readonly parts: readonly (string | OperandDefinition)[];
}

export interface OperatorDefinition extends Computed, Availability {
  /** A word, or symbols such as `<->`. */
  readonly operator: string;
  /** An operator that is a word at `comparison` may have NOT before it. */
  readonly precedence: 'comparison' | 'concatenation' | 'additive' | 'multiplicative';
  readonly left: OperandKind;
  readonly right: OperandKind;
}

/** A piece of syntax that only some grammars have. */
export interface FeatureDefinition extends Availability {
  /** The subject of a sentence: "A subquery in FROM". */
  readonly label: string;
  /** Providers run it although the specification lacks it, so a JPA grammar from this version on only warns. */
  readonly toleratedSince?: JpaVersion;
  /** Where it is tolerated it gets only a note, since it is the usual way to do something. */
  readonly customary?: boolean;
  /** It comes with the `spring` option rather than with a grammar. */
  readonly spring?: boolean;
  /** Replaces "... needs ...", for what is sooner a slip than a choice of dialect. */
  readonly message?: string;
  /** What to do where it is not available. */
  readonly advice?: string;
  /** Default: `needs-grammar`, or `non-standard` for the warning. */
  readonly code?: ProblemCode;
}

export interface KeywordDefinition extends Availability {
  /** One word or a phrase, in upper case. */
  readonly keyword: string;
  readonly role: 'statement' | 'clause' | 'join' | 'operator' | 'expression' | 'literal' | 'modifier';
  readonly help: string;
}

export interface Grammar {
  readonly id: string;
  readonly name: string;
  /** The built-in grammar that this one is, or derives from. */
  readonly base: GrammarId;
  /** What may be used under this grammar, by upper-case name. */
  readonly functions: ReadonlyMap<string, FunctionDefinition>;
  readonly operators: ReadonlyMap<string, OperatorDefinition>;
  readonly expressions: ReadonlyMap<string, KeywordExpressionDefinition>;
  /** For the lexer: the words that derived grammars add, and their other operators, longest first. */
  readonly words: ReadonlySet<string>;
  readonly symbols: readonly string[];
}
