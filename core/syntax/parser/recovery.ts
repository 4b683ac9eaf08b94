import type { Parser } from './parser.ts';

/** The sets of tokens at which one construct ends and the parser can pick up again. */

const isCount = (p: Parser) => p.peek().kind === 'number' || p.peek().kind === 'parameter';

/** Most of these words can also be names, so the next token decides. */
export function atClause(p: Parser): boolean {
  switch (p.token.word) {
    case 'SELECT':
    case 'FROM':
    case 'WHERE':
    case 'HAVING':
      return true;
    case 'GROUP':
    case 'CONNECT':
      return p.peek().word === 'BY';
    case 'ORDER':
      return p.peek().word === 'BY' || p.peek().word === 'SIBLINGS';
    case 'START':
      return p.peek().word === 'WITH';
    case 'AS':
      return p.peek().word === 'OF';
    case 'LIMIT':
    case 'OFFSET':
      return isCount(p);
    case 'FETCH':
      return p.peek().word === 'FIRST' || p.peek().word === 'NEXT';
    default:
      return false;
  }
}

export function atSetOperator(p: Parser): boolean {
  return (p.at('UNION') || p.at('INTERSECT') || p.at('EXCEPT')) && p.peek().word !== '.';
}

export function atJoin(p: Parser): boolean {
  switch (p.token.word) {
    case 'JOIN':
      return true;
    case 'INNER':
    case 'OUTER':
    case 'LEFT':
    case 'RIGHT':
    case 'FULL':
    case 'CROSS':
      return p.peek().word === 'JOIN' || p.peek().word === 'OUTER';
    default:
      return false;
  }
}

export function atQueryEnd(p: Parser): boolean {
  return (
    p.atEnd() ||
    atSetOperator(p) ||
    (p.at(')') && p.subqueries + p.parenthesizedQueries > 0) ||
    (p.at('ON') && p.peek().word === 'CONFLICT')
  );
}

export function atClauseEnd(p: Parser): boolean {
  return atQueryEnd(p) || atClause(p);
}

const CONNECTIVES: ReadonlySet<string> = new Set(
  'AND OR NOT AS BY IN IS LIKE BETWEEN ON SET WHEN THEN ELSE DISTINCT'.split(' '),
);

/** Whether the token is a word that can name something here, rather than one that gives the query its shape. */
export function atName(p: Parser): boolean {
  const { token } = p;
  if (token.kind !== 'word') return false;
  if (token.word === '') return true;
  const following = p.peek();
  if (following.word === '.' && following.start === token.end) return true;
  if (CONNECTIVES.has(token.word) || (token.word === 'END' && p.cases > 0)) return false;
  return !atClause(p) && !atJoin(p) && !atSetOperator(p);
}

/** Whether the word `ahead` ends a select item, and so is its result variable rather than an operator or a unit. */
export function endsSelectItem(p: Parser, ahead: number): boolean {
  const { word } = p.peek(ahead + 1);
  return word === ',' || word === 'FROM';
}
