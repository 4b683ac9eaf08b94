import type {
  AsOfClause,
  ConnectByClause,
  Expression,
  GroupByClause,
  HavingClause,
  SelectClause,
  SelectItem,
  StartWithClause,
} from '../nodes.ts';
import { atQualifiedStar, star } from './names.ts';
import { condition, isCallOf, isPathLike, scalar, value } from './operands.ts';
import type { Parser } from './parser.ts';
import { selectItem } from './primaries.ts';
import { atName } from './recovery.ts';

export function selectClause(p: Parser): SelectClause {
  const { start } = p.next();
  const distinct = p.eat('DISTINCT');
  if (p.at('TOP') && p.peek().kind === 'number') {
    const top = p.next();
    p.next();
    p.useFrom('top', top.start);
  }
  const items = p.commaList(selectedItem);
  return { kind: 'SelectClause', distinct, items, start, end: p.end };
}

export function selectedItem(p: Parser): SelectItem {
  if (p.at('*') || atQualifiedStar(p)) {
    const expression = star(p);
    return { kind: 'SelectItem', expression, alias: undefined, start: expression.start, end: p.end };
  }
  const item = selectItem(p, 'something to select');
  if (item.alias) p.use('resultVariable', item.alias);
  if (p.subqueries === 0 && !isSelectableInFirstVersion(item.expression)) p.use('scalarSelect', item.expression);
  return item;
}

function isSelectableInFirstVersion(expression: Expression): boolean {
  return (
    isPathLike(expression) ||
    expression.kind === 'Aggregate' ||
    expression.kind === 'Constructor' ||
    isCallOf(expression, 'OBJECT')
  );
}

export function groupByClause(p: Parser): GroupByClause {
  const { start } = p.next();
  p.expect('BY');
  const items = p.commaList(groupItem);
  return { kind: 'GroupByClause', items, start, end: p.end };
}

function groupItem(p: Parser): Expression {
  const item = value(p, 'a value to group by');
  if (!isPathLike(item)) p.use('groupExpression', item);
  return item;
}

export function havingClause(p: Parser): HavingClause {
  const { start } = p.next();
  return { kind: 'HavingClause', condition: condition(p), start, end: p.end };
}

/** Takes the two words that open one of EclipseLink's clauses. */
function openWithTwoWords(p: Parser, second: string, feature: 'hierarchy' | 'asOf'): number {
  const { start } = p.next();
  p.expect(second);
  p.useFrom(feature, start);
  return start;
}

export function startWithClause(p: Parser): StartWithClause {
  const start = openWithTwoWords(p, 'WITH', 'hierarchy');
  return { kind: 'StartWithClause', condition: condition(p), start, end: p.end };
}

export function connectByClause(p: Parser): ConnectByClause {
  const start = openWithTwoWords(p, 'BY', 'hierarchy');
  return { kind: 'ConnectByClause', expression: scalar(p, 'the path of an association'), start, end: p.end };
}

export function asOfClause(p: Parser): AsOfClause {
  const start = openWithTwoWords(p, 'OF', 'asOf');
  const unit = atName(p) && p.peek().word !== '.' ? p.eatOneOf(['SCN', 'TIMESTAMP'] as const) : undefined;
  return { kind: 'AsOfClause', unit, expression: scalar(p, 'a time or a change number'), start, end: p.end };
}
