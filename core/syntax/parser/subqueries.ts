import type { Missing, Subquery } from '../nodes.ts';
import type { Token } from '../token.ts';
import type { Parser } from './parser.ts';

const startsQuery = ({ word }: Token) => word === 'SELECT' || word === 'FROM' || word === 'WITH';
const SET_OPERATORS = ['UNION', 'INTERSECT', 'EXCEPT'];

/** Whether the token `ahead` is a "(" that opens a query rather than an expression or a list. */
export function atSubquery(p: Parser, ahead = 0): boolean {
  if (p.peek(ahead).word !== '(') return false;
  let first = ahead + 1;
  while (p.peek(first).word === '(') first++;
  if (!startsQuery(p.peek(first)) || p.peek(first + 1).word === '.') return false;
  if (first === ahead + 1) return true;
  // `((SELECT ...) UNION ...)` is a query, but `((SELECT ...) + 1)` is not.
  let after = ahead + 2;
  for (let open = 1; open > 0 && p.peek(after).kind !== 'end'; after++)
    open += Number(p.peek(after).word === '(') - Number(p.peek(after).word === ')');
  return SET_OPERATORS.includes(p.peek(after).word);
}

function innerQuery(p: Parser) {
  const { cases } = p;
  p.cases = 0;
  p.subqueries++;
  const query = p.recursion.query(p);
  p.subqueries--;
  p.cases = cases;
  return query;
}

export function subquery(p: Parser): Subquery | Missing {
  if (!p.at('(') && !p.at('SELECT')) return p.missing('a subquery in parentheses');
  const { start } = p.token;
  const query = p.inParentheses(innerQuery);
  return { kind: 'Subquery', query, start, end: p.end };
}

/** `x = SELECT ...`, read as if it had its parentheses. */
export function bareSubquery(p: Parser): Subquery {
  const { start } = p.token;
  const edits = [{ start, end: start, text: '(' }];
  p.fault('missing-part', 'A subquery needs parentheses of its own: (SELECT ...).', p.token, [
    { title: 'Add the parentheses', edits },
  ]);
  const query = innerQuery(p);
  edits.push({ start: p.end, end: p.end, text: ')' });
  return { kind: 'Subquery', query, start, end: p.end };
}
