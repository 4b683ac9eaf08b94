import type { Span } from '../../core/problem.ts';

/** A piece of JPQL, and one of the pieces of SQL that came from it. */
export interface Correspondence {
  readonly jpql: Span;
  readonly sql: Span;
}

/** The smallest piece around an offset on one side, as all the pairs that share its JPQL. */
export function pairsAt(
  pairs: readonly Correspondence[],
  side: keyof Correspondence,
  offset: number,
): Correspondence[] {
  const size = (pair: Correspondence) => pair[side].end - pair[side].start;
  let smallest: Correspondence | undefined;
  for (const pair of pairs) {
    const holds = pair[side].start <= offset && offset < pair[side].end;
    if (holds && (!smallest || size(pair) < size(smallest))) smallest = pair;
  }
  return pairs.filter(({ jpql }) => jpql.start === smallest?.jpql.start && jpql.end === smallest.jpql.end);
}

/** Cuts a text wherever a piece begins or ends, so that each stretch is marked whole or not at all. */
export function stretchesOf(length: number, pieces: readonly Span[]): Span[] {
  const cuts = [...new Set([0, length, ...pieces.flatMap(({ start, end }) => [start, end])])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, index) => ({ start: cuts[index] ?? 0, end }));
}
