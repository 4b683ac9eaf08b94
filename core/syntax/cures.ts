import { DATE_FIELDS } from '../grammar/date-fields.ts';
import type { FunctionDefinition } from '../grammar/definitions.ts';
import type { FeatureId } from '../grammar/features.ts';
import { RESERVED_WORDS } from '../grammar/keywords.ts';
import { type Fix, insertAt, replaceWith, type Span } from '../problem.ts';
import { declarationsOf } from './declarations.ts';
import type { Node, NodeKind, NodeOf, SelectQuery } from './nodes.ts';
import { quoteString } from './strings.ts';
import { ancestorsAt, walk } from './tree.ts';

/** Rewrites that say in standard JPQL what some feature says. They are worked out only when it is reported. */

interface Site extends Span {
  readonly typed: string;
  textOf(span: Span): string;
  enclosing<Kind extends NodeKind>(kind: Kind): NodeOf<Kind> | undefined;
}

export function siteOf(text: string, root: Node, { start, end }: Span): Site {
  const textOf = (span: Span) => text.slice(span.start, span.end);
  const enclosing = <Kind extends NodeKind>(kind: Kind) =>
    ancestorsAt(root, start).findLast((node): node is NodeOf<Kind> => node.kind === kind && node.end >= end);
  return { start, end, typed: textOf({ start, end }), textOf, enclosing };
}

function firstVariable(query: SelectQuery | undefined): string | undefined {
  const variable = query?.from?.declarations[0]?.alias;
  if (variable?.kind === 'ImplicitVariable') return 'this';
  return variable?.kind === 'Identifier' ? variable.name : undefined;
}

function useVariable(site: Site): Fix[] {
  const variable = site.typed.match(/^[^.*\s]+/)?.[0] ?? firstVariable(site.enclosing('SelectQuery'));
  return variable ? [replaceWith(site, variable)] : [];
}

/** The name that the query already uses for the entity, or else the entity's initial. */
function addVariable(site: Site): Fix[] {
  const query = site.enclosing('SelectQuery');
  const used: string[] = [];
  if (query?.select)
    walk(query.select, (node) => {
      const first = node.kind === 'Path' && !node.base ? node.segments[0] : undefined;
      if (first?.kind === 'Identifier' && first.name !== 'this') used.push(first.name);
    });
  const initial = site.typed
    .slice(site.typed.lastIndexOf('.') + 1)
    .charAt(0)
    .toLowerCase();
  const declared = new Set<string>();
  for (const { alias, source } of query ? declarationsOf(query) : []) {
    declared.add(site.textOf(source));
    if (alias) declared.add(site.textOf(alias));
  }
  const name = [...used, initial, `${initial}2`].find((candidate) => !declared.has(candidate));
  return name ? [insertAt(site.end, ` ${name}`, `Declare the variable ${name}`)] : [];
}

function addSelect(site: Site): Fix[] {
  const variable = firstVariable(site.enclosing('SelectQuery'));
  return variable && variable !== 'this' ? [insertAt(site.start, `SELECT ${variable} `, `Add SELECT ${variable}`)] : [];
}

function useMemberOf(site: Site): Fix[] {
  const test = site.enclosing('In');
  if (test?.source.kind !== 'Path') return [];
  const operator = { start: test.expression.end, end: test.source.start };
  return [replaceWith(operator, test.negated ? ' NOT MEMBER OF ' : ' MEMBER OF ', 'Use MEMBER OF')];
}

function useLower(site: Site): Fix[] {
  const test = site.enclosing('Like');
  if (!test) return [];
  const lowered = `LOWER(${site.textOf(test.expression)}) ${test.negated ? 'NOT ' : ''}LIKE LOWER(${site.textOf(test.pattern)})`;
  return [replaceWith({ start: test.start, end: test.pattern.end }, lowered, 'Use LOWER and LIKE')];
}

function useConcat(site: Site): Fix[] {
  const chain = site.enclosing('Concatenation');
  return chain ? [replaceWith(chain, `CONCAT(${chain.operands.map(site.textOf).join(', ')})`, 'Use CONCAT')] : [];
}

function concatenateWildcards(site: Site): Fix[] {
  const pieces = site.typed.split(/(^%|%$)/).filter(Boolean);
  return [
    replaceWith(site, `CONCAT(${pieces.map((piece) => (piece === '%' ? "'%'" : piece)).join(', ')})`, 'Use CONCAT'),
  ];
}

function callThroughFunction(site: Site): Fix[] {
  const call = site.enclosing('FunctionCall') ?? site.enclosing('Aggregate');
  if (!call || call.start !== site.start || call.distinct || call.over || call.filter || call.withinGroup) return [];
  const args = [quoteString(site.typed), ...call.args.map(site.textOf)];
  return [replaceWith(call, `FUNCTION(${args.join(', ')})`, `Call it through FUNCTION('${site.typed}', ...)`)];
}

/** `e.getName()` is `e.name`, and `e.projects.size()` is `SIZE(e.projects)`. */
function replaceMethod(site: Site): Fix[] {
  const call = site.enclosing('FunctionCall');
  const dot = site.typed.lastIndexOf('.');
  const [owner, method] = [site.typed.slice(0, dot), site.typed.slice(dot + 1)];
  const argument = call?.args[0] && site.textOf(call.args[0]);
  const property = /^(?:get|is)(\w)(\w*)$/.exec(method);
  const equivalents = new Map([
    ['size', `SIZE(${owner})`],
    ['length', `LENGTH(${owner})`],
    ['isEmpty', `${owner} IS EMPTY`],
    ['toLowerCase', `LOWER(${owner})`],
    ['toUpperCase', `UPPER(${owner})`],
    ['equals', argument && `${owner} = ${argument}`],
  ]);
  const cure = equivalents.get(method) ?? (property && `${owner}.${property[1]?.toLowerCase()}${property[2]}`);
  return call && cure ? [replaceWith(call, cure)] : [];
}

const remove = (title: string) => (site: Site) => [replaceWith(site, '', title)];
const write = (text: string) => (site: Site) => [replaceWith(site, text)];

const CURES: Partial<Record<FeatureId, (site: Site) => Fix[]>> = {
  bangEquals: write('<>'),
  caretEquals: write('<>'),
  joinWith: write('ON'),
  every: write('ALL'),
  bareOuterJoin: write('LEFT JOIN'),
  deleteWithoutFrom: write('DELETE FROM'),
  doubleQuotes: (site) => [
    replaceWith(site, quoteString(site.typed.slice(1, -1).replaceAll('""', '"')), 'Use single quotes'),
  ],
  backticks: (site) =>
    /^`\w+`$/.test(site.typed) && !RESERVED_WORDS.has(site.typed.slice(1, -1).toUpperCase())
      ? [replaceWith(site, site.typed.slice(1, -1))]
      : [],
  localDateFunction: (site) => [replaceWith(site, site.typed.replace('_', ' '))],
  caseWithoutElse: (site) => [insertAt(site.start, 'ELSE NULL ', 'Add ELSE NULL')],
  omittedAs: (site) => [insertAt(site.start, 'AS ', 'Add AS')],
  omittedExtractFrom: (site) => [insertAt(site.start, 'FROM ', 'Add FROM')],
  comment: remove('Remove the comment'),
  emptyParentheses: remove('Remove the parentheses'),
  limit: remove('Remove LIMIT'),
  offset: remove('Remove OFFSET'),
  fetchRows: remove('Remove FETCH FIRST'),
  top: remove('Remove TOP'),
  javaMethod: replaceMethod,
  countStar: useVariable,
  selectStar: useVariable,
  implicitVariable: addVariable,
  omittedVariable: addVariable,
  omittedSelect: addSelect,
  subqueryWithoutSelect: addSelect,
  inCollection: useMemberOf,
  ilike: useLower,
  concatenation: useConcat,
  springWildcard: concatenateWildcards,
};

const STANDARD_SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['IFNULL', 'COALESCE'],
  ['NVL', 'COALESCE'],
  ['ISNULL', 'COALESCE'],
  ['SUBSTR', 'SUBSTRING'],
  ['CEIL', 'CEILING'],
  ['LEN', 'LENGTH'],
  ['CHAR_LENGTH', 'LENGTH'],
  ['CHARACTER_LENGTH', 'LENGTH'],
  ['POW', 'POWER'],
  ['LCASE', 'LOWER'],
  ['UCASE', 'UPPER'],
  ['FUNC', 'FUNCTION'],
]);

function standardCall(site: Site): Fix[] {
  const name = site.typed.toUpperCase();
  const synonym = STANDARD_SYNONYMS.get(name);
  if (synonym) return [replaceWith(site, synonym)];
  const call = site.enclosing('FunctionCall');
  const [only, ...others] = call?.args ?? [];
  if (call && !only && (name === 'NOW' || name === 'GETDATE' || name === 'SYSDATE'))
    return [replaceWith(call, 'CURRENT_TIMESTAMP')];
  if (!call || !only || others.length > 0 || !DATE_FIELDS.get(name)?.standard) return [];
  return [replaceWith(call, `EXTRACT(${name} FROM ${site.textOf(only)})`, 'Use EXTRACT')];
}

export function curesFor(what: FeatureId | FunctionDefinition, site: Site): Fix[] {
  if (what === 'unknownFunction') return [...standardCall(site), ...callThroughFunction(site)];
  if (typeof what === 'string') return CURES[what]?.(site) ?? [];
  return what.since ? [] : standardCall(site);
}
