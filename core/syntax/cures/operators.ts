import { type Fix, replaceWith } from '../../problem.ts';
import type { Site } from './site.ts';

export function useMemberOf(site: Site): Fix[] {
  const test = site.enclosing('In');
  if (test?.source.kind !== 'Path') return [];
  const operator = { start: test.expression.end, end: test.source.start };
  return [replaceWith(operator, test.negated ? ' NOT MEMBER OF ' : ' MEMBER OF ', 'Use MEMBER OF')];
}

export function useLower(site: Site): Fix[] {
  const test = site.enclosing('Like');
  if (!test) return [];
  const lowered = `LOWER(${site.textOf(test.expression)}) ${test.negated ? 'NOT ' : ''}LIKE LOWER(${site.textOf(test.pattern)})`;
  return [replaceWith({ start: test.start, end: test.pattern.end }, lowered, 'Use LOWER and LIKE')];
}

export function useConcat(site: Site): Fix[] {
  const chain = site.enclosing('Concatenation');
  return chain ? [replaceWith(chain, `CONCAT(${chain.operands.map(site.textOf).join(', ')})`, 'Use CONCAT')] : [];
}

export function concatenateWildcards(site: Site): Fix[] {
  const pieces = site.typed.split(/(^%|%$)/).filter(Boolean);
  return [
    replaceWith(site, `CONCAT(${pieces.map((piece) => (piece === '%' ? "'%'" : piece)).join(', ')})`, 'Use CONCAT'),
  ];
}

export function useEquals(site: Site): Fix[] {
  const test = site.enclosing('Is');
  // IS NOT TRUE also holds for null, which no comparison does.
  if (!test || test.negated) return [];
  return [replaceWith({ start: test.expression.end, end: site.start }, ' = ', `Use = ${test.test}`)];
}

export function useMod(site: Site): Fix[] {
  const chain = site.enclosing('Arithmetic');
  if (chain?.operands.length !== 2) return [];
  return [replaceWith(chain, `MOD(${chain.operands.map(site.textOf).join(', ')})`, 'Use MOD')];
}

export function useValueList(site: Site): Fix[] {
  const isList = site.enclosing('In')?.source.start === site.start;
  return isList ? [replaceWith(site, `(${site.typed.slice(1, -1)})`, 'Use parentheses')] : [];
}
