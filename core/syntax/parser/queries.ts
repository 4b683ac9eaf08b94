import type { CommonTable, ParenthesizedQuery, Query, SetOperator, WithQuery } from '../nodes.ts';
import { identifier } from './names.ts';
import { opaque } from './operands.ts';
import { fetchClause, limitClause, offsetClause, orderByClause } from './ordering.ts';
import type { Parser } from './parser.ts';
import { atName, atSetOperator } from './recovery.ts';
import { selectQuery } from './select-query.ts';
import { subquery } from './subqueries.ts';

const LOOSE = ['UNION', 'EXCEPT'] as const;
const TIGHT = ['INTERSECT'] as const;

export function query(p: Parser): Query {
  p.descend();
  const result = p.at('WITH') ? withQuery(p) : union(p);
  p.ascend();
  return result;
}

const union = (p: Parser) => setOperation(p, LOOSE, intersection);
const intersection = (p: Parser) => setOperation(p, TIGHT, queryOperand);

function setOperation(
  p: Parser,
  words: readonly ('UNION' | 'EXCEPT' | 'INTERSECT')[],
  operand: (p: Parser) => Query,
): Query {
  const first = operand(p);
  if (!atSetOperator(p)) return first;
  const operands = [first];
  const operators: SetOperator[] = [];
  for (let { start } = p.token, word = p.eatOneOf(words); word; { start } = p.token, word = p.eatOneOf(words)) {
    operators.push(p.eat('ALL') ? `${word} ALL` : word);
    p.useFrom(p.subqueries > 0 ? 'subquerySetOperation' : 'setOperation', start);
    operands.push(operand(p));
  }
  return operators.length === 0 ? first : { kind: 'SetOperation', operands, operators, start: first.start, end: p.end };
}

function queryOperand(p: Parser): Query {
  if (p.at('(')) return parenthesizedQuery(p);
  return p.at('SELECT') || p.at('FROM') ? selectQuery(p) : p.missing('a query that starts with SELECT');
}

function parenthesizedQuery(p: Parser): ParenthesizedQuery {
  const open = p.next();
  p.use('parenthesizedQuery', open);
  p.parenthesizedQueries++;
  const inner = query(p);
  p.parenthesizedQueries--;
  p.closeParenthesis();
  if (p.at('ORDER')) p.use('unionOrder', p.token);
  return {
    kind: 'ParenthesizedQuery',
    query: inner,
    orderBy: p.at('ORDER') ? orderByClause(p) : undefined,
    limit: p.at('LIMIT') ? limitClause(p) : undefined,
    offset: p.at('OFFSET') ? offsetClause(p) : undefined,
    fetch: p.at('FETCH') ? fetchClause(p) : undefined,
    start: open.start,
    end: p.end,
  };
}

function withQuery(p: Parser): WithQuery {
  const keyword = p.next();
  p.use('commonTable', keyword);
  const tables = p.commaList(commonTable);
  return { kind: 'WithQuery', tables, query: union(p), start: keyword.start, end: p.end };
}

export function commonTable(p: Parser): CommonTable {
  const name = atName(p) ? identifier(p) : p.missing('a name for the subquery');
  p.expect('AS');
  if (p.eat('NOT')) p.expect('MATERIALIZED');
  else p.eat('MATERIALIZED');
  const definition = subquery(p);
  const options = p.at('SEARCH') || p.at('CYCLE') ? opaque(p, endsTableOptions) : undefined;
  return { kind: 'CommonTable', name, subquery: definition, options, start: name.start, end: p.end };
}

/** SEARCH and CYCLE have commas of their own, so only `, name AS` starts the next table. */
function endsTableOptions(p: Parser): boolean {
  return p.at('SELECT') || p.at('FROM') || (p.at(',') && p.peek(2).word === 'AS');
}
