import { replaceWith } from '../../problem.ts';
import type {
  Assignment,
  DeleteStatement,
  Expression,
  InsertStatement,
  Missing,
  RangeDeclaration,
  SetClause,
  Statement,
  UpdateStatement,
  ValueList,
  ValuesClause,
  WhereClause,
} from '../nodes.ts';
import { stringValue } from '../strings.ts';
import { statementTarget } from './declarations.ts';
import { path } from './names.ts';
import { opaque, scalar, value } from './operands.ts';
import type { Parser } from './parser.ts';
import { query } from './queries.ts';
import { atName } from './recovery.ts';
import { skipStray } from './select-query.ts';
import { whereClause } from './windows.ts';

const FIRST_WORDS: ReadonlySet<string> = new Set(['SELECT', 'FROM', 'UPDATE', 'DELETE', 'INSERT', 'WITH', '(']);
const HOW_TO_START = 'A query starts with SELECT, FROM, UPDATE or DELETE.';

export function statement(p: Parser): Statement {
  if (!FIRST_WORDS.has(p.token.word)) skipToStart(p);
  switch (p.token.word) {
    case 'UPDATE':
      return updateStatement(p);
    case 'DELETE':
      return deleteStatement(p);
    case 'INSERT':
      return insertStatement(p);
    default:
      return query(p);
  }
}

function skipToStart(p: Parser): void {
  const { token } = p;
  if (token.text.startsWith('"') && p.peek().kind === 'end') {
    const fix = replaceWith(token, stringValue(token), 'Remove the quotes');
    p.skipUntil(() => false, 'This is a Java string. The query is the text inside its quotes.', [fix]);
  } else p.skipUntil(() => FIRST_WORDS.has(p.token.word) && !p.at('('), HOW_TO_START);
}

function bulkTarget(p: Parser): RangeDeclaration {
  const target = statementTarget(p);
  for (const join of target.joins) p.use('bulkJoin', join);
  return target;
}

function bulkCondition(p: Parser): WhereClause | undefined {
  if (!p.at('WHERE') && !p.atEnd()) skipStray(p);
  return p.at('WHERE') ? whereClause(p) : undefined;
}

function updateStatement(p: Parser): UpdateStatement {
  const { start } = p.next();
  const versioned = p.at('VERSIONED') && p.peek().word !== 'SET' && p.peek(2).word !== '=';
  if (versioned) p.use('versioned', p.next());
  const target = bulkTarget(p);
  const set = p.at('SET') ? setClause(p) : p.missing('SET');
  return { kind: 'UpdateStatement', versioned, target, set, where: bulkCondition(p), start, end: p.end };
}

export function setClause(p: Parser): SetClause {
  const { start } = p.next();
  const assignments = [assignment(p)];
  while (p.eat(',') || eatAndForComma(p)) assignments.push(assignment(p));
  return { kind: 'SetClause', assignments, start, end: p.end };
}

function eatAndForComma(p: Parser): boolean {
  if (!p.at('AND')) return false;
  const fix = replaceWith({ start: p.end, end: p.token.end }, ',', 'Use a comma');
  p.fault('foreign-syntax', 'Assignments are separated by commas, not by AND.', p.token, [fix]);
  return p.eat('AND');
}

/** HQL assigns whole conditions, but in `SET a = 1 AND b = 2` the AND is meant as a comma. */
function newValue(p: Parser): Expression {
  let after = 1;
  while (p.peek(after).word === '.') after += 2;
  return p.peek(after).word === 'AND' ? scalar(p, 'a new value') : value(p, 'a new value');
}

export function assignment(p: Parser): Assignment | Missing {
  if (!atName(p) && !p.at('=')) return p.missing('an assignment');
  const target = p.at('=') ? p.missing('an attribute') : attributeTarget(p);
  p.expect('=');
  return { kind: 'Assignment', target, value: newValue(p), start: target.start, end: p.end };
}

function attributeTarget(p: Parser) {
  if (p.peek().word !== '(') return path(p);
  const target = scalar(p);
  if (target.kind !== 'Path') p.fault('misplaced-expression', 'SET can change only an attribute.', target);
  return target;
}

function deleteStatement(p: Parser): DeleteStatement {
  const keyword = p.next();
  if (!p.eat('FROM')) {
    if (atName(p)) p.use('deleteWithoutFrom', keyword);
    else p.expect('FROM');
  }
  const target = bulkTarget(p);
  return { kind: 'DeleteStatement', target, where: bulkCondition(p), start: keyword.start, end: p.end };
}

function insertStatement(p: Parser): InsertStatement {
  const keyword = p.next();
  p.use('insert', keyword);
  p.eat('INTO');
  const target = statementTarget(p);
  const fields = valueList(p, 'a list of attributes', () => (atName(p) ? path(p) : p.missing('an attribute')));
  const source = p.at('VALUES') ? valuesClause(p) : query(p);
  const conflict = p.at('ON') && p.peek().word === 'CONFLICT' ? opaque(p) : undefined;
  return { kind: 'InsertStatement', target, fields, source, conflict, start: keyword.start, end: p.end };
}

function valueList(p: Parser, expected: string, item: (p: Parser) => ValueList['items'][number]): ValueList | Missing {
  if (!p.at('(')) return p.missing(expected);
  const { start } = p.token;
  const items = p.inParentheses(() => p.commaList(item));
  return { kind: 'ValueList', items, start, end: p.end };
}

export function valuesClause(p: Parser): ValuesClause {
  const { start } = p.next();
  const rows = p.commaList(() => valueList(p, 'a list of values', value));
  return { kind: 'ValuesClause', rows, start, end: p.end };
}
