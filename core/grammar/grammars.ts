import { DIALECT_NAMES, GRAMMAR_IDS, isAvailable, isDialect } from './availability.ts';
import type { FunctionDefinition, Grammar, GrammarId, OperatorDefinition } from './definitions.ts';
import { ECLIPSELINK_FUNCTIONS } from './functions/eclipselink.ts';
import { HIBERNATE_FUNCTIONS, HIBERNATE_OPERATORS } from './functions/hibernate.ts';
import { STANDARD_FUNCTIONS } from './functions/standard.ts';

export const DEFAULT_GRAMMAR: GrammarId = 'jpa-3.2';

/** The functions of all built-in grammars, by name. */
export const FUNCTIONS: ReadonlyMap<string, FunctionDefinition> = new Map(
  [...STANDARD_FUNCTIONS, ...ECLIPSELINK_FUNCTIONS, ...HIBERNATE_FUNCTIONS].map((entry) => [entry.name, entry]),
);

export const OPERATORS: ReadonlyMap<string, OperatorDefinition> = new Map(
  HIBERNATE_OPERATORS.map((entry) => [entry.operator, entry]),
);

export const GRAMMARS: readonly Grammar[] = GRAMMAR_IDS.map((id) => ({
  id,
  name: isDialect(id) ? DIALECT_NAMES[id] : id.replace('jpa-', 'JPA '),
  base: id,
  functions: new Map([...FUNCTIONS].filter(([, entry]) => isAvailable(entry, id))),
  operators: new Map([...OPERATORS].filter(([, entry]) => isAvailable(entry, id))),
  expressions: new Map(),
  words: new Set(),
  symbols: [],
}));

const BY_ID = new Map(GRAMMARS.map((grammar) => [grammar.id, grammar]));

export function grammarOf(grammar: GrammarId | Grammar = DEFAULT_GRAMMAR): Grammar {
  if (typeof grammar !== 'string') return grammar;
  const found = BY_ID.get(grammar);
  if (!found) throw new RangeError(`There is no grammar "${grammar}". The grammars are ${GRAMMAR_IDS.join(', ')}.`);
  return found;
}

/** Also finds a function that only another grammar has, so that its use can be explained and typed. */
export function findFunction(grammar: Grammar, name: string): FunctionDefinition | undefined {
  return grammar.functions.get(name) ?? FUNCTIONS.get(name);
}

export function findOperator(grammar: Grammar, operator: string): OperatorDefinition | undefined {
  return grammar.operators.get(operator) ?? OPERATORS.get(operator);
}
