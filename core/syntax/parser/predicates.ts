import { replaceWith } from '../../problem.ts';
import type { Comparison, ComparisonOperator, Expression, In, Like, ValueList } from '../nodes.ts';
import { asValue, isCallOf, isLiteralOrParameter, isPathLike, Level, scalar, value } from './operands.ts';
import type { Parser } from './parser.ts';
import { atName, endsSelectItem } from './recovery.ts';
import { atSubquery, subquery } from './subqueries.ts';

const IS_TESTS = ['NULL', 'EMPTY', 'TRUE', 'FALSE'] as const;

/** Whether the token `ahead` is a word that starts a test, which NOT may come before. */
export function atTest(p: Parser, ahead = 0): boolean {
  switch (p.peek(ahead).word) {
    case 'BETWEEN':
    case 'IN':
    case 'LIKE':
      return true;
    case 'MEMBER':
    case 'ILIKE':
    case 'REGEXP':
      return !endsSelectItem(p, ahead) && p.peek(ahead + 1).word !== '.';
    default:
      return false;
  }
}

/** Reads the comparison or test whose left side is already parsed. */
export function predicate(p: Parser, left: Expression): Expression {
  const expression = asValue(p, left);
  const { start } = expression;
  if (p.token.kind === 'symbol') return comparison(p, expression);
  if (p.eat('IS')) return isTest(p, expression);
  const negated = p.eat('NOT');
  if (p.eat('IN')) return inTest(p, expression, negated);
  if (p.eat('BETWEEN')) {
    const lower = scalar(p, 'a lower bound');
    p.expect('AND');
    return { kind: 'Between', expression, negated, lower, upper: scalar(p, 'an upper bound'), start, end: p.end };
  }
  if (p.at('MEMBER')) {
    const keyword = p.next().start;
    p.eat('OF');
    if (!isPathLike(expression) && !isLiteralOrParameter(expression)) p.use('memberExpression', expression);
    const keywords = { start: keyword, end: p.end };
    const collection = scalar(p, 'a collection');
    if (collection.kind === 'Parameter') {
      const message = 'MEMBER OF needs the path of a collection. For a list in a parameter, use IN.';
      p.fault('misplaced-expression', message, collection, [replaceWith(keywords, 'IN')]);
    } else requirePath(p, collection, 'MEMBER OF');
    return { kind: 'MemberOf', expression, negated, collection, start, end: p.end };
  }
  return like(p, expression, negated);
}

function comparisonOperator(p: Parser): ComparisonOperator {
  const token = p.next();
  if (token.word === '==') {
    p.fault('foreign-syntax', 'JPQL compares with a single =.', token, [replaceWith(token, '=')]);
    return '=';
  }
  if (token.word !== '!=' && token.word !== '^=') return token.word as ComparisonOperator;
  p.use(token.word === '!=' ? 'bangEquals' : 'caretEquals', token);
  return '<>';
}

function comparison(p: Parser, left: Expression): Comparison {
  const operator = comparisonOperator(p);
  const right = p.recursion.expression(p, Level.concatenation, 'a value');
  if (right.kind !== 'Quantified') asValue(p, right);
  return { kind: 'Comparison', left, operator, right, start: left.start, end: p.end };
}

function requirePath(p: Parser, collection: Expression, operator: string): void {
  if (!isPathLike(collection) && collection.kind !== 'FunctionCall')
    p.fault('misplaced-expression', `${operator} needs the path of a collection.`, collection);
}

function isTest(p: Parser, expression: Expression): Expression {
  const { start } = expression;
  const negated = p.eat('NOT');
  const word = p.token;
  if (p.eat('DISTINCT')) {
    p.expect('FROM');
    p.useFrom('distinctFrom', word.start);
    return { kind: 'DistinctFrom', expression, negated, other: scalar(p), start, end: p.end };
  }
  const test = p.eatOneOf(IS_TESTS);
  if (!test) p.reportMissing('NULL or EMPTY');
  else if (test === 'TRUE' || test === 'FALSE') p.use('isBoolean', word);
  else if (test === 'EMPTY') {
    if (expression.kind === 'Parameter') p.use('emptyParameter', expression);
    else requirePath(p, expression, 'IS EMPTY');
  } else if (!isPathLike(expression) && expression.kind !== 'Parameter') p.use('nullTestExpression', expression);
  return { kind: 'Is', expression, negated, test, start, end: p.end };
}

function inTest(p: Parser, expression: Expression, negated: boolean): In {
  const source = inSource(p);
  const isPlain = isPathLike(expression) || isCallOf(expression, 'TYPE') || expression.kind === 'Tuple';
  if (!isPlain && source.kind !== 'Path') p.use('inExpression', expression);
  return { kind: 'In', expression, negated, source, start: expression.start, end: p.end };
}

function inSource(p: Parser): Expression {
  if (atSubquery(p) || p.at('SELECT')) return subquery(p);
  if (p.at('(') || p.token.kind === 'number' || p.token.kind === 'string') return inList(p);
  if (p.token.kind !== 'parameter' && !p.at(':') && !p.at('[') && !atName(p)) return p.missing('a list in parentheses');
  const source = scalar(p, 'a list', Level.unary);
  if (source.kind !== 'ArrayLiteral')
    p.use(source.kind === 'Parameter' ? 'collectionParameter' : 'inCollection', source);
  return source;
}

const listedValues = (p: Parser) => (p.at(')') ? [] : p.commaList(value));
/** Without parentheses, an AND ends the list. */
const scalars = (p: Parser) => p.commaList(scalar);

function inList(p: Parser): ValueList {
  const { start } = p.token;
  const items = p.inParentheses(p.at('(') ? listedValues : scalars);
  if (items.length === 0) p.useFrom('emptyList', start);
  // A path here may be an enum constant or an entity name, which are literals.
  const computed = items.find((item) => !isLiteralOrParameter(item) && item.kind !== 'Path' && item.kind !== 'Tuple');
  if (computed) p.use('inExpression', computed);
  return { kind: 'ValueList', items, start, end: p.end };
}

function likeOperator(p: Parser): Like['operator'] {
  const token = p.next();
  if (token.word === 'REGEXP') {
    p.use('regexp', token);
    return 'REGEXP';
  }
  const operator = token.word === 'ILIKE' ? 'ILIKE' : 'LIKE';
  if (p.at('REGEXP') && p.peek().word !== '.') {
    p.next();
    p.useFrom('likeRegexp', token.start);
    return `${operator} REGEXP`;
  }
  if (operator === 'ILIKE') p.use('ilike', token);
  return operator;
}

function like(p: Parser, expression: Expression, negated: boolean): Like {
  const operator = likeOperator(p);
  const pattern = p.at('ESCAPE') && p.peek().kind === 'string' ? p.missing('a pattern') : scalar(p, 'a pattern');
  if (!isLiteralOrParameter(pattern))
    p.use(pattern.kind === 'FunctionCall' ? 'patternFunction' : 'patternExpression', pattern);
  const escapeCharacter = p.eat('ESCAPE') ? scalar(p, 'an escape character') : undefined;
  return {
    kind: 'Like',
    expression,
    negated,
    operator,
    pattern,
    escape: escapeCharacter,
    start: expression.start,
    end: p.end,
  };
}
