import { DURATION_UNITS } from '../../grammar/date-fields.ts';
import type { OperatorDefinition } from '../../grammar/definitions.ts';
import { findOperator, OPERATORS } from '../../grammar/grammars.ts';
import { replaceWith } from '../../problem.ts';
import type { Arithmetic, ArithmeticOperator, Concatenation, Expression, Infix, Logical } from '../nodes.ts';
import { pathFrom } from './names.ts';
import { asCondition, asValue, condition, Level, scalar } from './operands.ts';
import type { Parser } from './parser.ts';
import { atTest, predicate } from './predicates.ts';
import { primary } from './primaries.ts';
import { endsSelectItem } from './recovery.ts';

/** Precedence climbing. Operators of one level form a flat chain, so that long ones cost no stack. */
export function expression(p: Parser, minimum: number, expected: string): Expression {
  p.descend();
  let depth = 1;
  let maximum: number = p.at('NOT') && minimum <= Level.not && !atTest(p, 1) ? Level.and : Level.unary;
  let left = maximum === Level.and ? negation(p) : prefixed(p, expected);
  for (let level = levelAt(p); level >= minimum && level <= maximum; level = levelAt(p)) {
    const added = level > Level.and ? addedOperatorAt(p) : undefined;
    if (added) {
      p.descend();
      depth++;
    }
    left = added ? infix(p, left, added) : chain(p, left, level);
    // Comparisons do not associate: `a = b = c` is a slip.
    maximum = level === Level.comparison ? Level.and : level;
  }
  p.ascend(depth);
  return left;
}

function chain(p: Parser, left: Expression, level: number): Expression {
  if (level <= Level.and) return logical(p, left, level);
  if (level === Level.comparison) return predicate(p, left);
  return level === Level.concatenation ? concatenation(p, left) : arithmetic(p, left, level);
}

/** The level of the infix operator that the parser stands at, or 0. */
function levelAt(p: Parser): number {
  switch (p.token.word) {
    case '':
    case ',':
    case ')':
    case 'FROM':
    case 'WHERE':
    case 'ORDER':
    case 'GROUP':
      return 0;
    case 'OR':
      return Level.or;
    case 'AND':
      return Level.and;
    case '=':
    case '<>':
    case '<':
    case '<=':
    case '>':
    case '>=':
    case '!=':
    case '^=':
    case '==':
    case 'IS':
      return Level.comparison;
    case '||':
      return Level.concatenation;
    case '+':
    case '-':
      return Level.additive;
    case '*':
    case '/':
    case '%':
      return Level.multiplicative;
    default: {
      const added = addedOperatorAt(p);
      if (added) return Level[added.precedence];
      if (p.at('&&')) return Level.and;
      return atTest(p, p.at('NOT') ? 1 : 0) ? Level.comparison : 0;
    }
  }
}

function addedOperatorAt(p: Parser): OperatorDefinition | undefined {
  if (p.token.kind === 'symbol' && p.grammar.symbols.length === 0) return undefined;
  const ahead = p.at('NOT') ? 1 : 0;
  const added = findOperator(p.grammar, p.peek(ahead).word);
  if (!added || endsSelectItem(p, ahead)) return undefined;
  return ahead === 0 || added.precedence === 'comparison' ? added : undefined;
}

function infix(p: Parser, left: Expression, definition: OperatorDefinition): Infix {
  const negated = p.eat('NOT');
  const token = p.next();
  if (definition === OPERATORS.get(token.word)) p.use(definition, token);
  asValue(p, left);
  const right = scalar(p, 'a value', Level[definition.precedence] + 1);
  return { kind: 'Infix', left, negated, operator: definition.operator, right, start: left.start, end: p.end };
}

function logical(p: Parser, first: Expression, level: number): Logical {
  const operands = [asCondition(p, first)];
  while (levelAt(p) === level) {
    const token = p.next();
    if (token.word === '&&') p.fault('foreign-syntax', 'JPQL writes AND for &&.', token, [replaceWith(token, 'AND')]);
    operands.push(condition(p, level + 1));
  }
  return { kind: 'Logical', operator: level === Level.or ? 'OR' : 'AND', operands, start: first.start, end: p.end };
}

function concatenation(p: Parser, first: Expression): Concatenation {
  const operands = [asValue(p, first)];
  p.use('concatenation', p.token);
  while (p.eat('||')) operands.push(scalar(p, 'a string', Level.additive));
  return { kind: 'Concatenation', operands, start: first.start, end: p.end };
}

function arithmetic(p: Parser, first: Expression, level: number): Arithmetic {
  const operands = [asValue(p, first)];
  const operators: ArithmeticOperator[] = [];
  while (levelAt(p) === level && !addedOperatorAt(p)) {
    const token = p.next();
    if (token.word === '%') p.use('remainder', token);
    operators.push(token.word as ArithmeticOperator);
    operands.push(scalar(p, 'a number', level + 1));
  }
  return { kind: 'Arithmetic', operands, operators, start: first.start, end: p.end };
}

function negation(p: Parser): Expression {
  const { start } = p.next();
  return { kind: 'Not', operand: condition(p, Level.not), start, end: p.end };
}

function prefixed(p: Parser, expected: string): Expression {
  const { word, start } = p.token;
  if (word === '+' || word === '-') {
    p.next();
    return { kind: 'Unary', operator: word, operand: scalar(p, 'a number', Level.unary), start, end: p.end };
  }
  const { index } = p;
  const operand = primary(p, expected);
  return p.index === index ? operand : withUnit(p, subscripted(p, operand));
}

function subscripted(p: Parser, base: Expression): Expression {
  if (!p.at('[')) return base;
  const { start } = p.next();
  const index = scalar(p, 'an index');
  const upTo = p.eat(':') ? scalar(p, 'an index') : undefined;
  p.expect(']');
  p.useFrom('subscript', start);
  const element: Expression = { kind: 'Subscript', base, index, upTo, start: base.start, end: p.end };
  p.descend();
  const whole = subscripted(p, p.at('.') ? pathFrom(p, element) : element);
  p.ascend();
  return whole;
}

/** HQL's `3 DAY` and `d BY DAY`. */
function withUnit(p: Parser, operand: Expression): Expression {
  if (p.token.kind !== 'word' || p.token.word === '') return operand;
  const by = p.at('BY');
  const { word: unit } = p.peek(by ? 1 : 0);
  if (!DURATION_UNITS.has(unit)) return operand;
  // `SELECT x + 1 year FROM` is the one place where the grammars read the same text differently.
  const isNumber = operand.kind === 'Literal' || operand.kind === 'Parameter' || operand.kind === 'Parenthesized';
  if (!by && endsSelectItem(p, 0) && !(isNumber && p.grammar.base === 'hibernate')) return operand;
  const { start } = p.next();
  if (by) p.next();
  p.useFrom('duration', start);
  const duration: Expression = { kind: 'Duration', expression: operand, unit, by, start: operand.start, end: p.end };
  return !by && p.at('BY') ? withUnit(p, duration) : duration;
}
