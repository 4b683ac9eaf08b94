import type { Frame, FrameBound, OrderByClause, WhereClause, Window } from '../nodes.ts';
import { condition, scalar, value } from './operands.ts';
import { orderByClause } from './ordering.ts';
import type { Parser } from './parser.ts';

/** The clauses that HQL allows after a call. */

export function whereClause(p: Parser): WhereClause {
  const { start } = p.token;
  if (!p.expect('WHERE')) {
    const rest = condition(p);
    return { kind: 'WhereClause', condition: rest, start: rest.start, end: p.end };
  }
  return { kind: 'WhereClause', condition: condition(p), start, end: p.end };
}

export function withinGroup(p: Parser): OrderByClause | undefined {
  if (!p.at('WITHIN') || p.peek().word !== 'GROUP') return undefined;
  const { start } = p.next();
  p.next();
  p.useFrom('withinGroup', start);
  return p.inParentheses(() => {
    if (p.at('ORDER')) return orderByClause(p);
    p.reportMissing('ORDER BY');
    return undefined;
  });
}

export function filter(p: Parser): WhereClause | undefined {
  if (!p.at('FILTER') || p.peek().word !== '(') return undefined;
  p.use('filter', p.next());
  return p.inParentheses(whereClause);
}

export function over(p: Parser): Window | undefined {
  if (!p.at('OVER') || p.peek().word !== '(') return undefined;
  p.use('window', p.next());
  const { start } = p.next();
  const partitioned = p.eat('PARTITION');
  if (partitioned) p.expect('BY');
  const partitionBy = partitioned ? p.commaList(value) : [];
  const orderBy = p.at('ORDER') ? orderByClause(p) : undefined;
  const frame = frameClause(p);
  p.closeParenthesis();
  return { kind: 'Window', partitionBy, orderBy, frame, start, end: p.end };
}

function frameClause(p: Parser): Frame | undefined {
  const { start } = p.token;
  const unit = p.eatOneOf(['ROWS', 'RANGE', 'GROUPS'] as const);
  if (!unit) return undefined;
  const between = p.eat('BETWEEN');
  const from = frameBound(p);
  if (between) p.expect('AND');
  const to = between ? frameBound(p) : undefined;
  const exclude = p.eat('EXCLUDE') ? exclusion(p) : undefined;
  return { kind: 'Frame', unit, from, to, exclude, start, end: p.end };
}

function frameBound(p: Parser): FrameBound {
  const { start } = p.token;
  if (p.eat('CURRENT')) {
    p.expect('ROW');
    return { kind: 'FrameBound', distance: undefined, side: 'CURRENT ROW', start, end: p.end };
  }
  const distance = p.eat('UNBOUNDED') ? undefined : scalar(p, 'a bound');
  const side = p.eatOneOf(['PRECEDING', 'FOLLOWING'] as const);
  if (!side) p.reportMissing('PRECEDING or FOLLOWING');
  return { kind: 'FrameBound', distance, side: side ?? 'PRECEDING', start: distance?.start ?? start, end: p.end };
}

function exclusion(p: Parser): Frame['exclude'] {
  if (p.eat('CURRENT')) return p.expect('ROW') ? 'CURRENT ROW' : undefined;
  if (p.eat('NO')) return p.expect('OTHERS') ? 'NO OTHERS' : undefined;
  const excluded = p.eatOneOf(['GROUP', 'TIES'] as const);
  if (!excluded) p.reportMissing('what to exclude');
  return excluded;
}
