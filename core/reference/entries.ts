import { GRAMMAR_IDS, grammarsWith } from '../grammar/availability.ts';
import type {
  Availability,
  FunctionDefinition,
  GrammarId,
  JpaVersion,
  KeywordDefinition,
  OperatorDefinition,
} from '../grammar/definitions.ts';
import { withDatabaseFunctions } from '../grammar/derive.ts';
import { FEATURES, type FeatureId } from '../grammar/features.ts';
import { DEFAULT_GRAMMAR, FUNCTIONS, grammarOf, OPERATORS } from '../grammar/grammars.ts';
import { KEYWORDS, RESERVED_WORDS } from '../grammar/keywords.ts';
import { lookUpRule } from '../grammar/registry.ts';
import { RULES, type RuleDefinition } from '../grammar/rules.ts';
import { operandLabel, signatureOf } from '../grammar/signature.ts';
import type { Schema } from '../schema/format.ts';
import { capitalize } from '../wording.ts';
import { FEATURE_EXAMPLES, KEYWORD_EXAMPLES } from './examples.ts';
import { PROBLEM_ENTRIES } from './problems.ts';

export type SectionId = 'rules' | 'keywords' | 'operators' | 'functions' | 'features' | 'problems' | 'declared';

export interface Example {
  readonly title: 'Example' | 'Wrong' | 'Right';
  readonly query: string;
  readonly grammar: GrammarId;
  readonly spring: boolean;
}

/** Examples are on the Company sample model, except in `declared`, where they are on the schema that declares it. */
export interface Entry {
  readonly section: SectionId;
  /** Unique in its section, and fit for an address. */
  readonly id: string;
  readonly title: string;
  /** Code stands in backticks. */
  readonly summary: string;
  readonly syntax?: string;
  readonly since?: JpaVersion;
  readonly grammars?: readonly GrammarId[];
  readonly facts: readonly (readonly [label: string, value: string])[];
  readonly examples: readonly Example[];
}

/** A longer list of the words that start a rule is only counted. */
const MAX_STARTS = 12;

/** For the features whose label makes sense only beside the query that uses them. */
const TITLES: Partial<Record<FeatureId, string>> = {
  otherCastType: 'CAST to other types',
  otherExtractField: 'EXTRACT of other fields',
  compoundExtractField: 'EXTRACT of DAY OF WEEK and the like',
  localDateFunction: 'LOCAL_DATE, with an underscore',
  dateFunction: 'CURRENT DATE, with a space',
  emptyParentheses: 'CURRENT_DATE(), with parentheses',
  unquotedDate: 'A date or time without quotes',
  shortCall: 'ROUND, CONCAT or COALESCE of one argument',
  callNavigation: 'A path after any function',
};

const slug = (name: string) =>
  name
    .replace(/([a-z])([A-Z])/g, '$1-$2')
    .replaceAll(' ', '-')
    .toLowerCase();

/** Leaves out those that have no value. */
function facts(values: Record<string, string | false | undefined>): Entry['facts'] {
  return Object.entries(values).flatMap(([label, value]) => (value ? [[label, value] as const] : []));
}

function exampleFor(query: string, { since, dialects, spring = false }: Availability & { spring?: boolean }): Example {
  const grammar = spring ? 'hibernate' : (!since && dialects?.at(-1)) || DEFAULT_GRAMMAR;
  return { title: 'Example', query, grammar, spring };
}

function documented(definition: Availability & { readonly help: string; readonly example?: string }) {
  const { help, since, example } = definition;
  return {
    summary: help,
    since,
    grammars: grammarsWith(definition),
    examples: example ? [exampleFor(example, definition)] : [],
  };
}

function ruleEntry(rule: RuleDefinition): Entry {
  const { name, syntax, kinds } = rule;
  const starts = lookUpRule(name, exampleFor('', rule).grammar)?.startsWith ?? [];
  return {
    section: 'rules',
    id: name,
    title: name,
    syntax,
    facts: facts({
      'Starts with': starts.length > MAX_STARTS ? `${starts.length} keywords and functions` : starts.join(', '),
      Nodes: kinds.join(', '),
    }),
    ...documented(rule),
  };
}

function functionEntry(definition: FunctionDefinition): Entry {
  const { name, parameters, returns, aggregate, syntax } = definition;
  return {
    section: 'functions',
    id: slug(name),
    title: name,
    syntax: signatureOf(definition),
    facts: facts({
      Kind: aggregate && 'Aggregate',
      Takes: parameters.map((parameter) => `${operandLabel(parameter)}: ${parameter.accepts}`).join(', '),
      // A function with a syntax of its own, such as CAST, is typed by what stands in it.
      Returns: typeof returns === 'string' && !syntax ? returns : 'A type that follows from its arguments',
    }),
    ...documented(definition),
  };
}

function operatorEntry(definition: OperatorDefinition): Entry {
  const { operator, precedence, left, right } = definition;
  const syntax = `left ${precedence === 'comparison' ? '[NOT] ' : ''}${operator} right`;
  const details = facts({ Takes: `left: ${left}, right: ${right}`, Precedence: capitalize(precedence) });
  return {
    section: 'operators',
    id: slug(operator),
    title: operator,
    syntax,
    facts: details,
    ...documented(definition),
  };
}

function featureEntry(id: FeatureId, example: string): Entry {
  const feature = FEATURES[id];
  const { label, advice, toleratedSince, spring } = feature;
  const origin = feature.since ? `Came with JPA ${feature.since}.` : 'Not part of standard JPQL.';
  const help = [spring ? 'Spring Data rewrites this in `@Query`, before the provider sees it.' : origin, advice]
    .join(' ')
    .trim();
  return {
    section: 'features',
    id: slug(id),
    title: TITLES[id] ?? label,
    ...documented({ ...feature, help }),
    ...(spring && { grammars: GRAMMAR_IDS }),
    facts: facts({
      Needs: spring && 'The Spring switch',
      Portability: toleratedSince && `Providers run it, so the grammars from JPA ${toleratedSince} on report no error`,
    }),
    examples: [exampleFor(example, feature)],
  };
}

const has = (text: string, phrase: string) => new RegExp(`(?<![\\w.])${phrase}\\b`).test(text);

/** A keyword borrows its syntax from the rule that has it, and its example from the first entry that uses it. */
function keywordEntry(definition: KeywordDefinition, borrowed: readonly Example[]): Entry {
  const { keyword, role } = definition;
  const rules = [...RULES.values()].filter(({ syntax }) => keyword.split(' ').every((word) => has(syntax, word)));
  const rule =
    rules.find(({ syntax }) => syntax.startsWith(keyword)) ??
    rules.find(({ name }) => name.includes(slug(keyword))) ??
    rules[0];
  const { grammar } = exampleFor('', definition);
  const own = rule ? documented(rule).examples : [];
  const example = [...own, ...borrowed].find((example) => example.grammar === grammar && has(example.query, keyword));
  const reserved = RESERVED_WORDS.get(keyword);
  return {
    section: role === 'operator' ? 'operators' : 'keywords',
    id: slug(keyword),
    title: keyword,
    syntax: rule?.syntax,
    facts: facts({ Role: capitalize(role), Reserved: reserved && `Since JPA ${reserved}, it cannot name a variable` }),
    ...documented({ ...definition, example: example?.query }),
  };
}

function problemEntries(): Entry[] {
  return Object.entries(PROBLEM_ENTRIES).map(([code, { title, why, wrong, right, grammar = DEFAULT_GRAMMAR }]) => ({
    section: 'problems',
    id: code,
    title,
    summary: why,
    facts: facts({ Code: code }),
    examples: [
      { title: 'Wrong', query: wrong, grammar, spring: false },
      { title: 'Right', query: right, grammar, spring: false },
    ],
  }));
}

const standardFirst = (a: Entry, b: Entry) =>
  Number(!a.since) - Number(!b.since) || a.title.localeCompare(b.title, 'en');

/** An entry for all that the registry holds, and for each problem code. */
export function builtInEntries(): Entry[] {
  const rules = [...RULES.values()].map(ruleEntry);
  const functions = [...FUNCTIONS.values()].map(functionEntry).sort(standardFirst);
  const features = Object.entries(FEATURE_EXAMPLES).map(([id, query]) => featureEntry(id as FeatureId, query));
  const borrowed = [
    ...rules.flatMap(({ examples }) => examples),
    ...KEYWORD_EXAMPLES.map((query) => exampleFor(query, has(query, 'FULL') ? FEATURES.outerJoin : {})),
    ...[...features, ...functions].flatMap(({ examples }) => examples),
  ];
  const keywords = KEYWORDS.map((keyword) => keywordEntry(keyword, borrowed));
  return [
    ...functions,
    ...keywords,
    ...[...OPERATORS.values()].map(operatorEntry),
    ...rules,
    ...features,
    ...problemEntries(),
  ];
}

/** An entry for each database function that a schema declares, with an example under `grammar`. */
export function declaredEntries(schema: Schema | undefined, grammar: GrammarId): Entry[] {
  const { functions } = withDatabaseFunctions(grammarOf(grammar), schema?.functions ?? []);
  const entity = schema?.entities[0]?.name;
  return (schema?.functions ?? []).flatMap(({ name, parameters, sql }) => {
    const definition = functions.get(name.toUpperCase());
    if (!definition || definition === FUNCTIONS.get(definition.name)) return [];
    const entry = functionEntry({ ...definition, name });
    const query = `SELECT ${name}(${parameters.map((_, index) => `?${index + 1}`).join(', ')}) FROM ${entity} x`;
    const examples: Example[] = entity ? [{ title: 'Example', query, grammar, spring: false }] : [];
    return {
      ...entry,
      section: 'declared',
      grammars: undefined,
      facts: [...entry.facts, ...facts({ SQL: sql })],
      examples,
    };
  });
}
