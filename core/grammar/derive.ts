import { basicType } from '../schema/basic-types.ts';
import type { DatabaseFunction } from '../schema/format.ts';
import { isIntegral, isTemporal } from '../schema/promotion.ts';
import type {
  FunctionDefinition,
  Grammar,
  GrammarId,
  KeywordExpressionDefinition,
  OperandKind,
  OperatorDefinition,
} from './definitions.ts';
import { FUNCTIONS, grammarOf } from './grammars.ts';
import { KEYWORDS } from './keywords.ts';

export interface GrammarExtension {
  readonly id: string;
  /** Default: the id. */
  readonly name?: string;
  readonly functions?: readonly FunctionDefinition[];
  readonly operators?: readonly OperatorDefinition[];
  readonly expressions?: readonly KeywordExpressionDefinition[];
}

const WORD = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;
const SYMBOLS = /^[-+*/<>=~!@#%^&|]+$/;
const BUILT_IN_SYMBOLS = '+ - * / % = < > <= >= <> != ^= || /* --'.split(' ');

function isTaken(word: string): boolean {
  return (
    BUILT_IN_SYMBOLS.includes(word) ||
    FUNCTIONS.get(word)?.since !== undefined ||
    KEYWORDS.some(({ keyword, since }) => since && keyword.split(' ')[0] === word)
  );
}

function checkedName(name: string, what: 'function' | 'operator' | 'keyword'): string {
  const upper = name.toUpperCase();
  if (!WORD.test(name) && !(what === 'operator' && SYMBOLS.test(name)))
    throw new RangeError(`"${name}" cannot be the name of ${what === 'operator' ? 'an' : 'a'} ${what}.`);
  if (isTaken(upper)) throw new RangeError(`${upper} is part of standard JPQL, so it cannot be declared again.`);
  return upper;
}

function extended<T>(base: ReadonlyMap<string, T>, added: readonly T[], key: (entry: T) => string): Map<string, T> {
  return new Map([...base, ...added.map((entry) => [key(entry), entry] as const)]);
}

/** A grammar with all that `from` has, and more. Throws a RangeError for a name that could not be parsed back. */
export function deriveGrammar(from: GrammarId | Grammar, extension: GrammarExtension): Grammar {
  const parent = grammarOf(from);
  const { id, name = id, functions = [], operators = [], expressions = [] } = extension;
  const symbols = operators.map(({ operator }) => operator).filter((operator) => SYMBOLS.test(operator));
  const words = [
    ...functions.map((entry) => entry.name),
    ...operators.map((entry) => entry.operator),
    ...expressions.flatMap(({ keyword, parts }) => [keyword, ...parts.filter((part) => typeof part === 'string')]),
  ];
  return {
    id,
    name,
    base: parent.base,
    words: new Set([...parent.words, ...words.map((word) => word.toUpperCase())]),
    symbols: [...parent.symbols, ...symbols].sort((a, b) => b.length - a.length),
    functions: extended(
      parent.functions,
      functions.map((entry) => ({ ...entry, name: checkedName(entry.name, 'function') })),
      (entry) => entry.name,
    ),
    operators: extended(
      parent.operators,
      operators.map((entry) => ({ ...entry, operator: checkedName(entry.operator, 'operator') })),
      (entry) => entry.operator,
    ),
    expressions: extended(
      parent.expressions,
      expressions.map((entry) => ({
        ...entry,
        keyword: checkedName(entry.keyword, 'keyword'),
        parts: entry.parts.map((part) => (typeof part === 'string' ? part.toUpperCase() : part)),
      })),
      (entry) => entry.keyword,
    ),
  };
}

const withFunctions = new WeakMap<readonly DatabaseFunction[], WeakMap<Grammar, Grammar>>();

/** Adds the functions that a schema declares. Those whose name JPQL already uses are left out. */
export function withDatabaseFunctions(grammar: Grammar, declared: readonly DatabaseFunction[]): Grammar {
  const cache = withFunctions.get(declared) ?? new WeakMap<Grammar, Grammar>();
  withFunctions.set(declared, cache);
  const derived =
    cache.get(grammar) ??
    deriveGrammar(grammar, {
      id: grammar.id,
      name: grammar.name,
      functions: declared.filter(({ name }) => WORD.test(name) && !isTaken(name.toUpperCase())).map(definitionOf),
    });
  cache.set(grammar, derived);
  return derived;
}

function definitionOf({ name, parameters, returns, aggregate, help, sql }: DatabaseFunction): FunctionDefinition {
  return {
    name,
    parameters: parameters.map((type, index) => ({ name: `argument${index + 1}`, accepts: operandKindOf(type) })),
    returns,
    aggregate,
    help: help || 'A function of your database.',
    sql: sql || undefined,
  };
}

function operandKindOf(typeName: string): OperandKind {
  const type = basicType(typeName);
  if (!type) return 'any';
  if (isIntegral(type)) return 'integer';
  if (isTemporal(type)) return 'temporal';
  return type.family === 'string' || type.family === 'number' || type.family === 'boolean' ? type.family : 'scalar';
}
