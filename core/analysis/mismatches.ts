import { type Fix, insertAt, replaceWith, type Span } from '../problem.ts';
import { idAttributes } from '../schema/hierarchy.ts';
import { familyOf, isTemporal } from '../schema/promotion.ts';
import { type EntityType, type EnumType, simpleName, type Type, typeName } from '../schema/types.ts';
import { closestNames } from '../spelling.ts';
import type { Expression, Literal } from '../syntax/nodes.ts';
import { withoutParentheses } from '../syntax/tree.ts';
import { describeType, enumLiteral } from './describe.ts';
import { areAlike, isNumber } from './likeness.ts';
import { ERROR, type Gravity, type RuleContext, UP_TO_DATABASE, WARNING } from './rule.ts';
import { describeConstants } from './rules/known-constants.ts';

/** Reports two values that should be of like type and are not. The usual mix-ups each get their own words and fix. */

export interface Operand {
  readonly expression: Expression;
  readonly type: Type;
  /** Set when the expression is a collection, and the type that of its elements. */
  readonly isElement?: boolean;
}

interface Pairing {
  /** What the problem covers. */
  readonly span: Span;
  /** Ends the sentence "... cannot be": "compared with", "set to". */
  readonly verb: string;
}

export function operandOf(expression: Expression, context: RuleContext): Operand {
  return { expression, type: context.typeOf(expression) };
}

/** Returns whether the two are alike. */
export function requireAlike(a: Operand, b: Operand, pairing: Pairing, context: RuleContext): boolean {
  if (areAlike(a.type, b.type)) return true;
  if (!reportKnownMistake(a, b, pairing, context) && !reportKnownMistake(b, a, pairing, context)) {
    const describe = ({ expression, type, isElement }: Operand) =>
      `${context.quote(expression)} (${isElement ? `a collection of ${typeName(type)}` : describeType(type)})`;
    const code = a.type.kind === 'tuple' || b.type.kind === 'tuple' ? 'column-count' : 'type-mismatch';
    context.report(
      code,
      gravityOf(a, b),
      pairing.span,
      `${describe(a)} cannot be ${pairing.verb} ${describe(b)}.`,
      literalFixes(a, b).concat(literalFixes(b, a)),
    );
  }
  return false;
}

function gravityOf({ type: a }: Operand, { type: b }: Operand): Gravity {
  const isValue = ({ kind }: Type) => kind === 'basic' || kind === 'enum' || kind === 'entityClass';
  if (a.kind === 'enum' && b.kind === 'enum') return ERROR;
  return isValue(a) && isValue(b) ? UP_TO_DATABASE : ERROR;
}

function literalOf({ expression }: Operand): Literal | undefined {
  const inner = withoutParentheses(expression);
  return inner.kind === 'Literal' ? inner : undefined;
}

/** Adds or drops the quotes, where that is all that is wrong. */
function literalFixes(value: Operand, other: Operand): Fix[] {
  const literal = literalOf(other);
  if (literal?.type === 'number' && familyOf(value.type) === 'string')
    return [replaceWith(literal, `'${literal.value}'`)];
  if (literal?.type !== 'string') return [];
  if (value.type.kind === 'entityClass')
    return /^[\w$]+$/.test(literal.value) ? [replaceWith(literal, literal.value)] : [];
  return isNumber(value.type) && /^-?\d+(\.\d+)?$/.test(literal.value) ? [replaceWith(literal, literal.value)] : [];
}

function reportKnownMistake(value: Operand, other: Operand, pairing: Pairing, context: RuleContext): boolean {
  const { type } = value;
  if (type.kind === 'entity' && other.type.kind !== 'entity')
    return reportEntityAsId(value, type, other, pairing, context);
  const literal = literalOf(other);
  const typed = other.expression.kind === 'Arithmetic' ? context.quote(other.expression) : '';
  if (isTemporal(type) && /^\d{4}-\d\d-\d\d$/.test(typed)) {
    const message = `${typed} is a subtraction. A date is written {d '${typed}'}.`;
    context.report('type-mismatch', ERROR, pairing.span, message, [replaceWith(other.expression, `{d '${typed}'}`)]);
    return true;
  }
  if (!literal) return false;
  if (type.kind === 'enum') return reportEnumAsLiteral(value, type, literal, pairing, context);
  if (isTemporal(type) && literal.type === 'string') return reportDateAsString(value, literal, pairing, context);
  if (familyOf(type) === 'other' && literal.type === 'string') {
    context.report(
      'type-mismatch',
      WARNING,
      pairing.span,
      `${context.quote(value.expression)} is ${describeType(type)}, not a string. Use a parameter.`,
    );
    return true;
  }
  return familyOf(type) === 'boolean' && reportBooleanAsLiteral(value, literal, pairing, context);
}

/** A subquery stands for the one item that it selects. */
function selectedBy(expression: Expression): Expression {
  const query = expression.kind === 'Subquery' ? expression.query : undefined;
  return (query?.kind === 'SelectQuery' && query.select?.items[0]?.expression) || expression;
}

function reportEntityAsId(
  value: Operand,
  entity: EntityType,
  other: Operand,
  { span, verb }: Pairing,
  context: RuleContext,
): boolean {
  const [id, ...more] = idAttributes(entity);
  if (!id || more.length > 0 || id.type.kind === 'unknown' || !areAlike(id.type, other.type)) return false;
  const expression = selectedBy(value.expression);
  const quoted = context.quote(expression);
  const isComparison = verb.startsWith('compared') && expression.kind === 'Path';
  const advice = isComparison ? `Compare ${quoted}.${id.name} instead.` : 'Pass the entity as a parameter.';
  const fixes = isComparison ? [insertAt(expression.end, `.${id.name}`, `Use ${quoted}.${id.name}`)] : [];
  context.report(
    'entity-as-id',
    UP_TO_DATABASE,
    span,
    `${quoted} is ${describeType(entity)}, not its id. ${advice}`,
    fixes,
  );
  return true;
}

function reportEnumAsLiteral(
  value: Operand,
  type: EnumType,
  literal: Literal,
  { span }: Pairing,
  context: RuleContext,
): boolean {
  if (literal.type !== 'string' && literal.type !== 'number') return false;
  const { constants } = type.definition;
  const exact =
    literal.type === 'number' ? constants[Number(literal.value)] : constants.find((name) => name === literal.value);
  const meant = exact ? [exact] : closestNames(simpleName(literal.value), constants);
  const fixes = meant.map((constant) => replaceWith(literal, enumLiteral(type, constant)));
  const advice = exact
    ? `Write ${enumLiteral(type, exact)}, or use a parameter.`
    : describeConstants(type, literal.value, meant);
  context.report(
    'enum-as-string',
    exact ? WARNING : UP_TO_DATABASE,
    span,
    `${context.quote(value.expression)} is an enum, not a ${literal.type}. ${advice}`,
    fixes,
  );
  return true;
}

function reportDateAsString(value: Operand, literal: Literal, { span }: Pairing, context: RuleContext): boolean {
  const text = literal.value.replace('T', ' ');
  const letters = /^\d{4}-\d\d-\d\d$/.test(text)
    ? 'd'
    : /^\d\d:\d\d:\d\d$/.test(text)
      ? 't'
      : /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d/.test(text)
        ? 'ts'
        : undefined;
  const written = `{${letters ?? 'd'} '${letters ? text : '2020-01-31'}'}`;
  const message = `${context.quote(value.expression)} is ${describeType(value.type)}, not a string. Use a parameter, or write ${written}.`;
  context.report(
    'date-as-string',
    /\d/.test(text) ? WARNING : UP_TO_DATABASE,
    span,
    message,
    letters ? [replaceWith(literal, written)] : [],
  );
  return true;
}

function reportBooleanAsLiteral(value: Operand, literal: Literal, { span }: Pairing, context: RuleContext): boolean {
  const meant = /^(1|true|t|y|yes)$/i.test(literal.value)
    ? 'TRUE'
    : /^(0|false|f|n|no)$/i.test(literal.value)
      ? 'FALSE'
      : undefined;
  if (meant)
    context.report('type-mismatch', WARNING, span, `${context.quote(value.expression)} is a boolean. Write ${meant}.`, [
      replaceWith(literal, meant),
    ]);
  return meant !== undefined;
}
