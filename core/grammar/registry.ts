import { grammarsWith, isAvailable } from './availability.ts';
import type { Availability, Grammar, GrammarId, JpaVersion, KeywordDefinition } from './definitions.ts';
import { findFunction, findOperator, grammarOf } from './grammars.ts';
import { KEYWORDS, RESERVED_WORDS } from './keywords.ts';
import { RULES, type RuleDefinition, type RuleName } from './rules.ts';
import { signatureOf, syntaxOf } from './signature.ts';

export interface KeywordInfo {
  readonly keyword: string;
  /** A `reserved` word has no use in the language yet. */
  readonly role: KeywordDefinition['role'] | 'function' | 'aggregate' | 'reserved';
  readonly syntax: string;
  readonly help: string;
  /** The first version of the specification that has it. */
  readonly since: JpaVersion | undefined;
  /** The built-in grammars that have it. Empty for what a derived grammar adds. */
  readonly grammars: readonly GrammarId[];
  /** The version from which it cannot name a variable. */
  readonly reservedSince: JpaVersion | undefined;
}

type Entry = Pick<KeywordInfo, 'role' | 'syntax' | 'help'> & Availability;

function entryOf(keyword: string, grammar: Grammar): Entry | undefined {
  const fromKeyword = (found: KeywordDefinition | undefined) => found && { ...found, syntax: found.keyword };
  const own = fromKeyword(KEYWORDS.find((entry) => entry.keyword === keyword));
  if (own) return own;
  const called =
    findFunction(grammar, keyword) ?? (keyword === 'LOCAL' ? findFunction(grammar, 'LOCAL DATE') : undefined);
  if (called) return { ...called, role: called.aggregate ? 'aggregate' : 'function', syntax: signatureOf(called) };
  const operator = findOperator(grammar, keyword);
  if (operator) return { ...operator, role: 'operator', syntax: `left ${keyword} right` };
  const expression = grammar.expressions.get(keyword);
  if (expression) return { role: 'expression', syntax: syntaxOf(expression), help: expression.help };
  const inPhrase = fromKeyword(KEYWORDS.find((entry) => entry.keyword.split(' ').includes(keyword)));
  return (
    inPhrase ??
    (RESERVED_WORDS.has(keyword) ? { role: 'reserved', syntax: keyword, help: 'Reserved for future use.' } : undefined)
  );
}

/** Looks up a keyword, a phrase such as `ORDER BY`, a function or an operator, in any letter case. */
export function lookUpKeyword(word: string, grammar?: GrammarId | Grammar): KeywordInfo | undefined {
  const keyword = word.trim().replace(/\s+/g, ' ').toUpperCase();
  const entry = entryOf(keyword, grammarOf(grammar));
  if (!entry) return undefined;
  const { role, syntax, help, since } = entry;
  return {
    keyword,
    role,
    syntax,
    help,
    since,
    grammars: grammarsWith(entry),
    reservedSince: RESERVED_WORDS.get(keyword),
  };
}

export interface RuleInfo extends RuleDefinition {
  readonly grammars: readonly GrammarId[];
  /** The keywords and functions that can start it under the grammar that was asked about. */
  readonly startsWith: readonly string[];
}

export function lookUpRule(name: RuleName, grammar?: GrammarId | Grammar): RuleInfo | undefined {
  const rule = RULES.get(name);
  if (!rule) return undefined;
  const words = new Set<string>();
  collectStarts(name, grammarOf(grammar), words, new Set());
  return { ...rule, grammars: grammarsWith(rule), startsWith: [...words].sort() };
}

function collectStarts(name: RuleName, grammar: Grammar, words: Set<string>, seen: Set<RuleName>): void {
  const rule = RULES.get(name);
  if (!rule || seen.has(name) || !isAvailable(rule, grammar.base)) return;
  seen.add(name);
  if (name === 'function_call' || name === 'aggregate_expression')
    for (const entry of grammar.functions.values())
      if (Boolean(entry.aggregate) === (name === 'aggregate_expression')) words.add(entry.name);
  if (name === 'scalar_expression') for (const keyword of grammar.expressions.keys()) words.add(keyword);
  for (const symbol of firstSymbols(rule.syntax)) {
    if (RULES.has(symbol as RuleName)) collectStarts(symbol as RuleName, grammar, words, seen);
    else if (/^[A-Z]+$/.test(symbol) && lookUpKeyword(symbol, grammar)?.grammars.includes(grammar.base))
      words.add(symbol);
  }
}

/** The symbols that a rule's syntax can begin with. `[...]` is optional, and so is `{...}*`. */
function firstSymbols(syntax: string): string[] {
  const symbols = syntax.match(/\}\*|\|\||\w+|\S/g) ?? [];
  const found: string[] = [];
  // For each open group: whether all before it may be absent, and whether the same holds so far in its current alternative.
  const groups = [{ reachable: true, open: true }];
  for (const symbol of symbols) {
    const group = groups.at(-1) as (typeof groups)[number];
    if (symbol === '[' || symbol === '{') groups.push({ reachable: group.open, open: group.open });
    else if (symbol === '|') group.open = group.reachable;
    else if (symbol === ']' || symbol === '}*') groups.pop();
    else {
      if (symbol === '}') groups.pop();
      else if (group.open) found.push(symbol);
      (groups.at(-1) ?? group).open = false;
    }
  }
  return found;
}
