import { STANDARD_CAST_TYPES } from '../../grammar/cast-types.ts';
import { DATE_FIELDS } from '../../grammar/date-fields.ts';
import type { FunctionDefinition, KeywordExpressionDefinition } from '../../grammar/definitions.ts';
import { FUNCTIONS } from '../../grammar/grammars.ts';
import type {
  Case,
  Cast,
  Expression,
  Extract,
  Identifier,
  KeywordExpression,
  Missing,
  Treat,
  Trim,
  TypeName,
  When,
} from '../nodes.ts';
import { typeName } from './names.ts';
import { condition, isCallOf, isPathLike, Level, scalar, value } from './operands.ts';
import type { Parser } from './parser.ts';
import { atClauseEnd, atName } from './recovery.ts';

/** The expressions that have keywords inside them. */

const TRIM_SIDES = ['LEADING', 'TRAILING', 'BOTH'] as const;

/** Takes the name and its "(". */
function open(p: Parser): number {
  const name = p.next();
  p.use(FUNCTIONS.get(name.word) as FunctionDefinition, name);
  p.next();
  return name.start;
}

/** `TRIM([[side] [character] FROM] text)` */
export function trim(p: Parser): Trim {
  const start = open(p);
  const side = p.peek().word === '.' ? undefined : p.eatOneOf(TRIM_SIDES);
  const first = p.at('FROM') ? undefined : scalar(p, 'the string to trim');
  // In `TRIM(x FROM Employee e` it is the parenthesis that is missing, and the FROM is the query's.
  const hasFrom = !(first && !side && p.peek(2).kind === 'word' && p.peek().kind === 'word') && p.eat('FROM');
  if (side && first && !hasFrom) p.use('trimWithoutFrom', first);
  const character = hasFrom ? first : undefined;
  const expression = first && !hasFrom ? first : scalar(p, 'the string to trim');
  p.closeParenthesis();
  return { kind: 'Trim', side, character, expression, start, end: p.end };
}

function expectAs(p: Parser): void {
  if (p.eat('AS')) return;
  if (atName(p)) p.use('omittedAs', p.token);
  else p.expect('AS');
}

export function cast(p: Parser): Cast {
  const start = open(p);
  const expression = value(p);
  expectAs(p);
  const target = castTarget(p);
  p.closeParenthesis();
  return { kind: 'Cast', expression, target, start, end: p.end };
}

function castTarget(p: Parser): TypeName | Missing {
  const name = typeName(p, 'a type');
  if (name.kind === 'Missing') return name;
  const sizes = p.at('(') ? p.inParentheses(() => (p.at(')') ? [] : p.commaList(size))) : [];
  const target = { ...name, sizes, end: p.end };
  if (sizes.length > 0 || !STANDARD_CAST_TYPES.includes(name.name.toUpperCase())) p.use('otherCastType', target);
  return target;
}

function size(p: Parser): number {
  if (p.token.kind === 'number') return Number.parseInt(p.next().text, 10);
  p.reportMissing('a length');
  return 0;
}

export function extract(p: Parser): Extract {
  const start = open(p);
  const field = dateField(p);
  if (!p.eat('FROM')) {
    if (atName(p) || p.at('(')) p.use('omittedExtractFrom', p.token);
    else p.expect('FROM');
  }
  const expression = scalar(p, 'a date or time');
  p.closeParenthesis();
  return { kind: 'Extract', field, expression, start, end: p.end };
}

/** `YEAR`, or HQL's `DAY OF WEEK` and `TIMEZONE HOUR`. */
function dateField(p: Parser): Identifier | Missing {
  if (!atName(p) || p.peek().word === '.') return p.missing('a field such as YEAR');
  const { start, text } = p.token;
  const word = text.toUpperCase();
  const words = [p.next().text];
  if (p.at('OF')) words.push(p.next().text);
  if ((words.length > 1 || word === 'OFFSET' || word === 'TIMEZONE') && atName(p)) words.push(p.next().text);
  const name = words.join(' ');
  if (words.length > 1) p.useFrom('compoundExtractField', start);
  else if (!DATE_FIELDS.get(word)?.standard) p.useFrom('otherExtractField', start);
  return { kind: 'Identifier', name, start, end: p.end };
}

export function treat(p: Parser): Treat {
  const start = open(p);
  const expression = scalar(p, 'a path');
  if (!isPathLike(expression) && expression.kind !== 'FunctionCall' && expression.kind !== 'Subscript')
    p.fault('misplaced-expression', 'TREAT takes a variable or a path.', expression);
  expectAs(p);
  const target = typeName(p, 'the name of a subtype');
  p.closeParenthesis();
  return { kind: 'Treat', expression, target, start, end: p.end };
}

const atBranch = (p: Parser) => p.at('WHEN') || p.at('ELSE') || p.at('END');

export function caseExpression(p: Parser): Case {
  const keyword = p.next();
  p.use('case', keyword);
  p.cases++;
  const operand = atBranch(p) || atClauseEnd(p) ? undefined : value(p);
  if (operand && !isPathLike(operand) && !isCallOf(operand, 'TYPE')) p.use('caseExpression', operand);
  const branches: (When | Missing)[] = [];
  while (p.at('WHEN')) branches.push(when(p, operand ? scalar : condition));
  if (branches.length === 0) branches.push(p.missing('WHEN'));
  const otherwise = p.eat('ELSE') ? value(p) : undefined;
  p.cases--;
  if (!otherwise && p.at('END')) p.use('caseWithoutElse', p.token);
  p.expect('END');
  return { kind: 'Case', operand, branches, otherwise, start: keyword.start, end: p.end };
}

export function when(p: Parser, parseTest: (p: Parser) => Expression): When {
  const { start } = p.next();
  const test = parseTest(p);
  p.expect('THEN');
  return { kind: 'When', test, result: value(p), start, end: p.end };
}

/** The last operand binds tightly, so that `AGE OF d + 1` adds to the age; words delimit the others. */
export function keywordExpression(p: Parser, { keyword, parts }: KeywordExpressionDefinition): KeywordExpression {
  const { start } = p.next();
  const operands: Expression[] = [];
  for (const [index, part] of parts.entries()) {
    if (typeof part === 'string') p.expect(part);
    else operands.push(scalar(p, `the ${part.name}`, index === parts.length - 1 ? Level.unary : Level.concatenation));
  }
  return { kind: 'KeywordExpression', keyword, operands, start, end: p.end };
}
