import { replaceWith, type TextEdit } from '../../problem.ts';
import type { Clause, Node, SelectQuery } from '../nodes.ts';
import { tokenIndexAt } from '../token.ts';
import { children } from '../tree.ts';
import { asOfClause, connectByClause, groupByClause, havingClause, selectClause, startWithClause } from './clauses.ts';
import { fromClause } from './declarations.ts';
import { fetchClause, limitClause, offsetClause, orderByClause } from './ordering.ts';
import type { Parser } from './parser.ts';
import { atClause, atClauseEnd, atJoin, atQueryEnd } from './recovery.ts';
import { whereClause } from './windows.ts';

type Draft = { -readonly [Key in keyof SelectQuery]: SelectQuery[Key] };

interface ClauseRule {
  readonly name: string;
  readonly rank: number;
  readonly read: (p: Parser, query: Draft) => Clause;
}

const IN_ORDER: readonly (readonly [string, ClauseRule['read']])[] = [
  ['SELECT', (p, query) => (query.select = selectClause(p))],
  ['FROM', (p, query) => (query.from = fromClause(p))],
  ['START WITH', (p, query) => (query.startWith = startWithClause(p))],
  ['CONNECT BY', (p, query) => (query.connectBy = connectByClause(p))],
  ['ORDER SIBLINGS BY', (p, query) => (query.orderSiblingsBy = orderByClause(p))],
  ['AS OF', (p, query) => (query.asOf = asOfClause(p))],
  ['WHERE', (p, query) => (query.where = whereClause(p))],
  ['GROUP BY', (p, query) => (query.groupBy = groupByClause(p))],
  ['HAVING', (p, query) => (query.having = havingClause(p))],
  ['ORDER BY', (p, query) => (query.orderBy = orderByClause(p))],
  ['LIMIT', (p, query) => (query.limit = limitClause(p))],
  ['OFFSET', (p, query) => (query.offset = offsetClause(p))],
  ['FETCH', (p, query) => (query.fetch = fetchClause(p))],
];

const BY_WORD: ReadonlyMap<string, ClauseRule> = new Map(
  IN_ORDER.map(([name, read], rank) => [
    name === 'ORDER SIBLINGS BY' ? 'SIBLINGS' : (name.split(' ')[0] as string),
    { name, rank, read },
  ]),
);

/** Between clauses no name can stand, so GROUP, ORDER and LIMIT start theirs even when the rest is not typed yet. */
function clauseAt(p: Parser): ClauseRule | undefined {
  const { word } = p.token;
  if (!atClause(p) && word !== 'GROUP' && word !== 'ORDER' && word !== 'LIMIT' && word !== 'OFFSET') return undefined;
  return BY_WORD.get(word === 'ORDER' && p.peek().word === 'SIBLINGS' ? 'SIBLINGS' : word);
}

/** Reads the clauses in any order and then complains, so that a misplaced one is still checked. */
export function selectQuery(p: Parser): SelectQuery {
  const none = undefined;
  // biome-ignore format: a list of absences
  const query: Draft = {
    kind: 'SelectQuery', select: none, from: none, startWith: none, connectBy: none, orderSiblingsBy: none, asOf: none,
    where: none, groupBy: none, having: none, orderBy: none, limit: none, offset: none, fetch: none, start: p.token.start, end: 0,
  };
  const faultsBefore = p.faults.length;
  let latest: ClauseRule | undefined;
  let ranksRead = 0;
  while (!atQueryEnd(p)) {
    const rule = clauseAt(p);
    if (!rule) skipStray(p, latest);
    else if (ranksRead & (1 << rule.rank)) skipRepeated(p, rule);
    else {
      ranksRead |= 1 << rule.rank;
      if (latest && rule.rank < latest.rank) readMisplaced(p, query, rule, latest);
      else {
        latest = rule;
        rule.read(p, query);
      }
    }
  }
  query.end = p.end;
  checkPresence(p, query, p.faults.length > faultsBefore);
  return query;
}

function readMisplaced(p: Parser, query: Draft, rule: ClauseRule, latest: ClauseRule): void {
  if (rule.name === 'SELECT') {
    p.use('trailingSelect', p.token);
    rule.read(p, query);
    return;
  }
  const edits: TextEdit[] = [];
  const message = `${rule.name} must come before ${latest.name}.`;
  p.fault('clause-order', message, p.token, [{ title: `Move ${rule.name}`, edits }]);

  const rankOf = ({ start }: Node) => BY_WORD.get(p.tokens[tokenIndexAt(p.tokens, start)]?.word ?? '')?.rank ?? 0;
  const place = children(query).find((clause) => rankOf(clause) > rule.rank)?.start ?? query.start;
  const before = p.end;
  const { start, end } = rule.read(p, query);
  edits.push({ start: place, end: place, text: `${p.text.slice(start, end)} ` }, { start: before, end, text: '' });
}

function skipRepeated(p: Parser, { name }: ClauseRule): void {
  const message = `A query has only one ${name}.`;
  if (name !== 'WHERE' && name !== 'HAVING') p.skipUntil(atClauseEnd, message);
  else p.skipUntil(atClauseEnd, `${message} Join the conditions with AND or OR.`, [replaceWith(p.token, 'AND')]);
}

export function skipStray(p: Parser, latest?: { readonly name: string }): void {
  const { token } = p;
  if (p.at(';') && p.peek().kind === 'end') {
    p.fault('foreign-syntax', 'A JPQL query does not end with a semicolon.', token, [
      replaceWith(token, '', 'Remove ";"'),
    ]);
    p.skipUntil(atClauseEnd);
  } else if (p.at(';')) p.skipUntil(() => false, 'A JPQL query is one statement, without semicolons.');
  else if (p.at(')')) p.skipUntil(atClauseEnd, 'This ")" closes nothing.');
  else if (atJoin(p) && latest && latest.name !== 'FROM')
    p.skipUntil(atClauseEnd, `A join belongs in FROM, not after ${latest.name}.`);
  else p.skipUntil(atClauseEnd);
}

function checkPresence(p: Parser, query: SelectQuery, isFaulty: boolean): void {
  const { select, from, startWith, connectBy, orderBy } = query;
  // After a slip, the clause that seems absent may be in the text that was skipped.
  if (select && !from && !isFaulty) p.use('omittedFrom', select);
  if (from && !select) {
    const keyword = { start: from.start, end: Math.min(from.start + 'FROM'.length, from.end) };
    const isImplicit = from.declarations[0]?.alias?.kind === 'ImplicitVariable';
    p.use(p.subqueries > 0 ? 'subqueryWithoutSelect' : isImplicit ? 'implicitSelect' : 'omittedSelect', keyword);
  }
  if (startWith && !connectBy && !isFaulty)
    p.fault('missing-part', 'START WITH needs a CONNECT BY after it.', startWith);
  if (p.subqueries === 0) return;
  if (orderBy) p.use('subqueryOrder', orderBy);
  if (select && select.items.length > 1) p.use('wideSubquery', select);
}
