import { findFunction, findOperator } from '../../grammar/grammars.ts';
import { excerpt } from '../../wording.ts';
import type { Expression, Opaque } from '../nodes.ts';
import { withoutParentheses } from '../tree.ts';
import type { Parser } from './parser.ts';

/** What may stand where: the parser reads any expression in any place, and these functions then judge it. */

/** Levels of precedence, loosest first. */
export const Level = {
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  concatenation: 5,
  additive: 6,
  multiplicative: 7,
  unary: 8,
} as const;

/** A value up to the next comparison or logical operator. */
export function scalar(p: Parser, expected = 'a value', level: number = Level.concatenation): Expression {
  return asValue(p, p.recursion.expression(p, level, expected));
}

/** A value in a place that commas or keywords delimit, where HQL also takes a whole condition. */
export function value(p: Parser, expected = 'a value'): Expression {
  return scalar(p, expected, Level.or);
}

export function condition(p: Parser, level: number = Level.or): Expression {
  return asCondition(p, p.recursion.expression(p, level, 'a condition'));
}

export function asValue(p: Parser, expression: Expression): Expression {
  const inner = withoutParentheses(expression);
  switch (inner.kind) {
    case 'Comparison':
    case 'Between':
    case 'In':
    case 'Like':
    case 'Is':
    case 'DistinctFrom':
    case 'MemberOf':
    case 'Exists':
    case 'Not':
    case 'Logical':
      p.use('conditionAsValue', inner);
      break;
    case 'Quantified':
      p.fault('misplaced-expression', `${inner.quantifier} (...) can stand only on the right of a comparison.`, inner);
      break;
    case 'Constructor':
      p.fault('misplaced-expression', 'NEW can stand only as a whole item of SELECT.', inner);
      break;
  }
  return expression;
}

export function asCondition(p: Parser, expression: Expression): Expression {
  const inner = withoutParentheses(expression);
  if (!mayBeBoolean(p, inner))
    p.fault(
      'not-a-condition',
      `${excerpt(p.text, inner)} is a value, not a condition. Compare it with something.`,
      inner,
    );
  return expression;
}

/** Judges by form alone; the type of a path is checked once it is resolved. */
function mayBeBoolean(p: Parser, expression: Expression): boolean {
  switch (expression.kind) {
    case 'Literal':
      return expression.type === 'boolean' || expression.type === 'null';
    case 'FunctionCall':
    case 'Aggregate': {
      const definition = findFunction(p.grammar, expression.name);
      const isNumeric = definition?.since !== undefined && definition.parameters[0]?.accepts === 'number';
      return !isNumeric && mayReturnBoolean(definition);
    }
    case 'Infix':
      return mayReturnBoolean(findOperator(p.grammar, expression.operator));
    case 'Arithmetic':
    case 'Concatenation':
    case 'Unary':
    case 'Duration':
    case 'Tuple':
    case 'Trim':
    case 'Extract':
    case 'Quantified':
    case 'Constructor':
      return false;
    default:
      return true;
  }
}

function mayReturnBoolean(definition: { readonly returns: unknown } | undefined): boolean {
  const returns = definition?.returns;
  return typeof returns !== 'string' || /^(boolean|object)$/i.test(returns);
}

/** Whether it is what the specification calls a path expression or a variable. A missing part passes for anything. */
export function isPathLike(expression: Expression): boolean {
  if (expression.kind === 'FunctionCall')
    return expression.name === 'KEY' || expression.name === 'VALUE' || expression.name === 'ENTRY';
  return expression.kind === 'Path' || expression.kind === 'Treat' || expression.kind === 'Missing';
}

export function isLiteralOrParameter(expression: Expression): boolean {
  if (expression.kind === 'Unary') return expression.operand.kind === 'Literal';
  return expression.kind === 'Literal' || expression.kind === 'Parameter' || expression.kind === 'Missing';
}

export function isCallOf(expression: Expression, name: string): boolean {
  return expression.kind === 'FunctionCall' && expression.name === name;
}

/** Takes tokens unread, up to an unmatched ")" or to where `ends` holds outside parentheses. */
export function opaque(p: Parser, ends: (p: Parser) => boolean = () => false): Opaque {
  const { start } = p.token;
  for (let open = 0; !p.atEnd() && (open > 0 || !(p.at(')') || ends(p))); p.next()) {
    if (p.at('(')) open++;
    else if (p.at(')')) open--;
  }
  return { kind: 'Opaque', text: p.text.slice(start, p.end), start, end: p.end };
}
