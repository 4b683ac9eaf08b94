import type { OperandKind } from '../../grammar/definitions.ts';
import { findOperator } from '../../grammar/grammars.ts';
import { operandsOf, parameterAt } from '../../grammar/signature.ts';
import { type Fix, replaceWith } from '../../problem.ts';
import { BASIC } from '../../schema/basic-types.ts';
import { familyOf, isIntegral, isTemporal } from '../../schema/promotion.ts';
import type { Type } from '../../schema/types.ts';
import type { Aggregate, Arithmetic, Expression, FunctionCall } from '../../syntax/nodes.ts';
import { operandsOfCall } from '../binder/calls.ts';
import { describeType } from '../describe.ts';
import { ERROR, type Gravity, NOT_PORTABLE, type Rule, type RuleContext, UP_TO_DATABASE, WARNING } from '../rule.ts';
import { requireCollection } from './collection-uses.ts';

/** Each operator and function gets operands of the kind that it is declared with (4.7, 4.9.5). */
export const operandTypes: Rule = {
  FunctionCall: checkCall,
  Aggregate: checkCall,
  Arithmetic: checkArithmetic,
  Unary({ operator, operand }, context) {
    if (context.typeOf(operand) !== BASIC.Duration) requireKind(operand, 'number', operator, context);
  },
  Concatenation({ operands }, context) {
    for (const operand of operands) requireKind(operand, 'text', '||', context);
  },
  Like({ operator, expression, pattern }, context) {
    requireKind(expression, 'string', operator, context, WARNING);
    requireKind(pattern, 'string', operator, context);
  },
  Trim({ expression }, context) {
    requireKind(expression, 'string', 'TRIM', context);
  },
  Extract({ expression }, context) {
    if (context.typeOf(expression) !== BASIC.Duration) requireKind(expression, 'temporal', 'EXTRACT', context);
  },
  Cast(cast, context) {
    const isToNumber = familyOf(context.binding.typeOf(cast)) === 'number';
    const from = context.typeOf(cast.expression);
    if (from.kind !== 'basic' || !isToNumber) requireKind(cast.expression, 'scalar', 'CAST', context);
    else
      requireKind(
        cast.expression,
        'string',
        'CAST to a number',
        context,
        isTemporal(from) ? UP_TO_DATABASE : NOT_PORTABLE,
      );
  },
  Duration({ expression, unit, by }, context) {
    if (!by) requireKind(expression, 'number', unit, context);
  },
  Infix({ left, operator, right }, context) {
    const definition = findOperator(context.binding.grammar, operator);
    requireKind(left, definition?.left, operator, context);
    requireKind(right, definition?.right, operator, context);
  },
  KeywordExpression({ keyword, operands }, context) {
    const definition = context.binding.grammar.expressions.get(keyword);
    for (const [index, operand] of operands.entries())
      requireKind(operand, definition && operandsOf(definition)[index]?.accepts, keyword, context);
  },
};

const NEEDS: Partial<Record<OperandKind, string>> = {
  string: 'a string',
  text: 'a string',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'a condition',
  temporal: 'a date or time',
  entity: 'an entity',
  orderable: 'a number, a string or a date',
  scalar: 'a basic value',
};

/** How serious it is to give `type` where `kind` is declared; undefined when it fits. */
function misfit(type: Type, kind: OperandKind): Gravity | undefined {
  const family = familyOf(type);
  const isValue = type.kind === 'basic' || type.kind === 'enum';
  const wrong = isValue ? UP_TO_DATABASE : ERROR;
  switch (kind) {
    case 'string':
    case 'number':
    case 'boolean':
      return family === kind ? undefined : wrong;
    case 'text':
      return family === 'string' ? undefined : isValue ? NOT_PORTABLE : UP_TO_DATABASE;
    case 'integer':
      return isIntegral(type) ? undefined : type === BASIC.BigDecimal ? WARNING : wrong;
    case 'temporal':
      return isTemporal(type) ? undefined : wrong;
    case 'entity':
      return type.kind === 'entity'
        ? undefined
        : type.kind === 'embeddable'
          ? { ...ERROR, hibernate: undefined }
          : ERROR;
    case 'orderable':
      if (type.kind === 'basic') return family === 'boolean' ? NOT_PORTABLE : undefined;
      return type.kind === 'enum' || type.kind === 'entity' ? NOT_PORTABLE : UP_TO_DATABASE;
    case 'scalar':
      if (isValue || type.kind === 'entityClass') return undefined;
      return type.kind === 'entity' ? NOT_PORTABLE : UP_TO_DATABASE;
    case 'any':
    case 'collection':
    case 'variable':
    case 'unit':
      return undefined;
  }
}

/** `forValues` replaces the usual gravity for a basic value or an enum of the wrong type. */
function requireKind(
  operand: Expression,
  kind: OperandKind | undefined,
  user: string,
  context: RuleContext,
  forValues?: Gravity,
  fixes?: readonly Fix[],
): void {
  if (kind === 'collection') requireCollection(operand, user, context);
  const type = context.typeOf(operand);
  // A misplaced collection has a rule of its own.
  if (!kind || type.kind === 'unknown' || type.kind === 'null' || type.kind === 'collection') return;
  const gravity = misfit(type, kind);
  if (!gravity) return;
  const message = `${user} needs ${NEEDS[kind]}, but ${context.quote(operand)} is ${describeType(type)}.`;
  const isValue = type.kind === 'basic' || type.kind === 'enum';
  const wantsString =
    (kind === 'string' || kind === 'text') &&
    isValue &&
    !user.startsWith('CAST') &&
    context.binding.grammar.functions.has('CAST');
  const cast = wantsString
    ? [replaceWith(operand, `CAST(${context.textOf(operand)} AS STRING)`, 'Cast it to STRING')]
    : [];
  context.report('operand-type', (isValue && forValues) || gravity, operand, message, fixes ?? cast);
}

function checkCall(call: FunctionCall | Aggregate, context: RuleContext): void {
  const definition = context.binding.functionOf(call);
  if (!definition) return;
  for (const [index, operand] of operandsOfCall(call, definition).entries()) {
    const isDurationSum = call.kind === 'Aggregate' && context.typeOf(operand) === BASIC.Duration;
    if (!isDurationSum) requireKind(operand, parameterAt(definition, index)?.accepts, definition.name, context);
  }
}

function checkArithmetic(chain: Arithmetic, context: RuleContext): void {
  const { operands, operators } = chain;
  const isAdditive = operators[0] === '+' || operators[0] === '-';
  const types = operands.map((operand) => context.typeOf(operand));
  const takesDates = context.dialect === 'hibernate' || (context.dialect === 'eclipselink' && isAdditive);
  const index = types.findIndex((type) => {
    if (takesDates && (type === BASIC.Duration || (isAdditive && isTemporal(type)))) return false;
    return type.kind !== 'unknown' && type.kind !== 'null' && type.kind !== 'collection' && familyOf(type) !== 'number';
  });
  const operand = operands[index];
  if (!operand) return;
  if (isAdditive && isTemporal(types[index] as Type)) {
    const message =
      'Standard JPQL cannot add to a date or subtract from it. Compute the date in Java, and pass it as a parameter.';
    context.report('operand-type', { jpa: 'error', eclipselink: undefined, hibernate: undefined }, chain, message);
    return;
  }
  const joinsStrings =
    operators.every((operator) => operator === '+') &&
    types.every((type) => familyOf(type) === 'string' || type.kind === 'unknown');
  const fixes = joinsStrings
    ? [replaceWith(chain, `CONCAT(${operands.map((part) => context.textOf(part)).join(', ')})`, 'Use CONCAT')]
    : [];
  requireKind(operand, 'number', `"${operators[Math.max(0, index - 1)]}"`, context, undefined, fixes);
}
