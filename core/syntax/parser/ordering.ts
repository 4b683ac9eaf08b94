import type { FetchClause, LimitClause, OffsetClause, OrderByClause, OrderItem } from '../nodes.ts';
import { isPathLike, scalar, value } from './operands.ts';
import type { Parser } from './parser.ts';

const DIRECTIONS = ['ASC', 'DESC'] as const;
const NULL_PLACES = ['FIRST', 'LAST'] as const;
const ROWS = ['ROWS', 'ROW'] as const;
const COUNT = 'a number of rows';

/** `ORDER [SIBLINGS] BY` */
export function orderByClause(p: Parser): OrderByClause {
  const { start } = p.next();
  if (p.eat('SIBLINGS')) p.useFrom('hierarchy', start);
  p.expect('BY');
  const items = p.commaList(orderItem);
  return { kind: 'OrderByClause', items, start, end: p.end };
}

function atModifier(p: Parser): boolean {
  const following = p.peek().word;
  if (p.at('NULLS')) return following === 'FIRST' || following === 'LAST';
  return (p.at('ASC') || p.at('DESC')) && following !== '.' && following !== 'ASC' && following !== 'DESC';
}

export function orderItem(p: Parser): OrderItem {
  const expression = atModifier(p) ? p.missing('a value to sort by') : value(p, 'a value to sort by');
  if (!isPathLike(expression)) p.use('scalarOrder', expression);
  const direction = p.eatOneOf(DIRECTIONS);
  return { kind: 'OrderItem', expression, direction, nulls: nullsPlace(p), start: expression.start, end: p.end };
}

function nullsPlace(p: Parser): OrderItem['nulls'] {
  if (!p.at('NULLS')) return undefined;
  const { start } = p.next();
  const place = p.eatOneOf(NULL_PLACES);
  if (place) p.useFrom('nullsOrder', start);
  else p.reportMissing('FIRST or LAST');
  return place;
}

export function limitClause(p: Parser): LimitClause {
  const { start } = p.next();
  const count = scalar(p, COUNT);
  const hasOffset = (p.peek().kind === 'number' || p.peek().kind === 'parameter') && p.eat(',');
  if (hasOffset) p.next();
  p.useFrom(hasOffset ? 'limitWithOffset' : 'limit', start);
  return { kind: 'LimitClause', count, start, end: p.end };
}

export function offsetClause(p: Parser): OffsetClause {
  const { start } = p.next();
  const count = scalar(p, COUNT);
  p.eatOneOf(ROWS);
  p.useFrom('offset', start);
  return { kind: 'OffsetClause', count, start, end: p.end };
}

/** `FETCH FIRST 10 ROWS ONLY` */
export function fetchClause(p: Parser): FetchClause {
  const { start } = p.next();
  if (!p.eat('NEXT')) p.expect('FIRST');
  const count = p.at('ROW') || p.at('ROWS') ? p.missing(COUNT) : scalar(p, COUNT);
  const percent = p.eat('PERCENT');
  if (!p.eat('ROW')) p.expect('ROWS');
  const withTies = p.eat('WITH');
  p.expect(withTies ? 'TIES' : 'ONLY');
  p.useFrom('fetchRows', start);
  return { kind: 'FetchClause', count, percent, withTies, start, end: p.end };
}
