import type { Expression, FromClause, Join, MemberDeclaration, OnClause, RangeDeclaration } from '../nodes.ts';
import { call } from './calls.ts';
import { alias, path } from './names.ts';
import { condition, isPathLike } from './operands.ts';
import type { Parser } from './parser.ts';
import { primary } from './primaries.ts';
import { atJoin, atName } from './recovery.ts';
import { subquery } from './subqueries.ts';

const JOIN_TYPES = ['INNER', 'LEFT', 'RIGHT', 'FULL', 'CROSS'] as const;

export function fromClause(p: Parser): FromClause {
  const { start } = p.next();
  const declarations = p.commaList(declaration);
  const isAlone = declarations.length === 1 && declarations[0]?.joins.length === 0;
  for (const { alias: variable, source } of declarations) {
    if (source.kind === 'Missing' || (variable ? variable.kind !== 'ImplicitVariable' : p.subqueries > 0)) continue;
    if (!isAlone || source.kind !== 'Path') p.use('omittedVariable', source);
    else p.use(p.subqueries > 0 ? 'implicitSubqueryVariable' : 'implicitVariable', source);
  }
  return { kind: 'FromClause', declarations, start, end: p.end };
}

export function declaration(p: Parser): RangeDeclaration | MemberDeclaration {
  if (p.at('IN') && (p.peek().word === '(' || p.peek(2).word === '.') && p.peek().word !== '.')
    return memberDeclaration(p);
  const { start } = p.token;
  const lateral = eatLateral(p);
  const source = declarationSource(p, 'an entity name');
  if (source.kind === 'Subquery') p.use('fromSubquery', source);
  else if (source.kind === 'Path' && source.segments.length > 1 && p.subqueries === 0) p.use('className', source);
  return rangeOver(p, source, lateral, lateral ? start : source.start);
}

/** The entity of UPDATE, DELETE or INSERT. */
export function statementTarget(p: Parser): RangeDeclaration {
  const source = atEntityName(p) && !atLateral(p) ? path(p) : p.missing('an entity name');
  return rangeOver(p, source, false, source.start);
}

function rangeOver(p: Parser, source: Expression, lateral: boolean, start: number): RangeDeclaration {
  const variable = alias(p, 'variable') ?? { kind: 'ImplicitVariable', start: p.end, end: p.end };
  return { kind: 'RangeDeclaration', lateral, source, alias: variable, joins: joins(p), start, end: p.end };
}

/** `IN (e.projects) p`. In a subquery the parentheses may be left out. */
function memberDeclaration(p: Parser): MemberDeclaration {
  const { start } = p.next();
  const collection = () => declarationSource(p, 'the path of a collection');
  const source = p.subqueries > 0 && !p.at('(') ? collection() : p.inParentheses(collection);
  const variable = alias(p, 'variable');
  if (atJoin(p)) p.use('joinInMemberDeclaration', p.token);
  return { kind: 'MemberDeclaration', source, alias: variable, joins: joins(p), start, end: p.end };
}

/** Before a subquery or a call. Elsewhere it is a name. */
function atLateral(p: Parser): boolean {
  return p.at('LATERAL') && (p.peek().word === '(' || p.peek(2).word === '(');
}

function eatLateral(p: Parser): boolean {
  if (!atLateral(p)) return false;
  p.use('lateral', p.next());
  return true;
}

/** An entity may have the name of a keyword, as `Order` does. Where that keyword could stand here, its case decides. */
function atEntityName(p: Parser): boolean {
  return atName(p) || (/^(In|On|By|Is|Set|Like|Join|Union)$/.test(p.token.text) && p.peek(2).word !== '.');
}

function declarationSource(p: Parser, expected: string): Expression {
  if (p.at('(')) return subquery(p);
  if (!atEntityName(p)) return p.missing(expected);
  if (p.peek().word !== '(') return path(p);
  if (p.at('TABLE')) return call(p, 'TABLE', p.next().start);
  const source = primary(p, expected);
  if (!isPathLike(source)) p.use('fromFunction', source);
  return source;
}

function joins(p: Parser): Join[] {
  const found: Join[] = [];
  while (atJoin(p)) found.push(join(p));
  return found;
}

function joinType(p: Parser): Join['type'] {
  const { start } = p.token;
  const type = p.eatOneOf(JOIN_TYPES);
  const outer = type !== 'INNER' && type !== 'CROSS' && p.eat('OUTER');
  p.expect('JOIN');
  if (type === 'RIGHT' || type === 'FULL') p.useFrom('outerJoin', start);
  else if (type === 'CROSS') p.useFrom('crossJoin', start);
  else if (!type && outer) p.useFrom('bareOuterJoin', start);
  return type ?? (outer ? 'LEFT' : 'INNER');
}

export function join(p: Parser): Join {
  const { start } = p.token;
  const type = joinType(p);
  const fetch = p.peek().word !== '.' && p.eat('FETCH');
  const lateral = eatLateral(p);
  const source = declarationSource(p, 'a path to join');
  const variable = alias(p, 'variable');
  const on = onClause(p);

  if (source.kind === 'Subquery') p.use('joinSubquery', source);
  else if (source.kind === 'Path' && !source.base && source.segments.length === 1 && !fetch && type !== 'CROSS')
    p.use('entityJoin', source);
  if (fetch && variable) p.use('fetchVariable', variable);
  if (fetch && on) p.use('fetchCondition', on);
  if (!fetch && !variable && source.kind !== 'Missing') p.use('omittedVariable', source);
  return { kind: 'Join', type, fetch, lateral, source, alias: variable, on, start, end: p.end };
}

export function onClause(p: Parser): OnClause | undefined {
  if (!p.at('WITH') && (!p.at('ON') || p.peek().word === 'CONFLICT')) return undefined;
  const keyword = p.next();
  p.use(keyword.word === 'ON' ? 'on' : 'joinWith', keyword);
  return { kind: 'OnClause', condition: condition(p), start: keyword.start, end: p.end };
}
