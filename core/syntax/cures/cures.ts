import type { FunctionDefinition } from '../../grammar/definitions.ts';
import type { FeatureId } from '../../grammar/features.ts';
import { RESERVED_WORDS } from '../../grammar/keywords.ts';
import { type Fix, insertAt, replaceWith } from '../../problem.ts';
import { quoteString } from '../strings.ts';
import { callThroughFunction, replaceMethod, standardCall } from './calls.ts';
import {
  concatenateWildcards,
  useConcat,
  useEquals,
  useLower,
  useMemberOf,
  useMod,
  useValueList,
} from './operators.ts';
import type { Site } from './site.ts';
import { addSelect, addVariable, renameVariable, useVariable } from './variables.ts';

/** Rewrites that say in standard JPQL what some feature says. They are worked out only when it is reported. */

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
  spacedParameter: (site) => [replaceWith(site, site.typed.replace(/\s+/, ''))],
  dateFunction: (site) =>
    /^CURRENT\s+[DT]/i.test(site.typed) ? [replaceWith(site, site.typed.replace(/\s+/, '_'))] : [],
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
  isBoolean: useEquals,
  remainder: useMod,
  array: useValueList,
  reservedVariable: renameVariable,
  ilike: useLower,
  concatenation: useConcat,
  springWildcard: concatenateWildcards,
};

export function curesFor(what: FeatureId | FunctionDefinition, site: Site): Fix[] {
  if (what === 'unknownFunction') return [...standardCall(site), ...callThroughFunction(site)];
  if (typeof what === 'string') return CURES[what]?.(site) ?? [];
  return what.since ? [] : standardCall(site);
}
