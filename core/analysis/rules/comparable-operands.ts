import type { Span } from '../../problem.ts';
import { isSubtype } from '../../schema/hierarchy.ts';
import { commonType, familyOf } from '../../schema/promotion.ts';
import { elementOf, type Type } from '../../schema/types.ts';
import type { Expression } from '../../syntax/nodes.ts';
import { resultsOf } from '../../syntax/tree.ts';
import { withArticle } from '../../wording.ts';
import { describeType } from '../describe.ts';
import { type Operand, operandOf, requireAlike } from '../mismatches.ts';
import { type Gravity, NOT_PORTABLE, type Rule, type RuleContext, UP_TO_DATABASE, WARNING } from '../rule.ts';

/** Only values of like type are compared, and only numbers, strings and dates have an order (4.6.14). */
export const comparableOperands: Rule = {
  Comparison(test, context) {
    const left = operandOf(test.left, context);
    const right = operandOf(test.right, context);
    if (!compare(left, right, test, context)) return;
    checkSiblings(left, right, test, context);
    const known = left.type.kind === 'unknown' ? right : left;
    if (test.operator === '=' || test.operator === '<>') checkEmbeddable(known, 'A comparison', context);
    else checkOrder(known, `"${test.operator}"`, test, context);
  },
  DistinctFrom(test, context) {
    compare(operandOf(test.expression, context), operandOf(test.other, context), test, context);
  },
  Between(test, context) {
    const [tested, lower, upper] = [test.expression, test.lower, test.upper].map((part) =>
      operandOf(part, context),
    ) as [Operand, Operand, Operand];
    const fit = context.fixingTogether(() =>
      [lower, upper].map((bound) => compare(tested, bound, bound.expression, context)),
    );
    if (tested.type.kind === 'unknown') compare(lower, upper, test, context);
    else if (!fit.includes(false)) checkOrder(tested, 'BETWEEN', test, context);
  },
  In(test, context) {
    const tested = operandOf(test.expression, context);
    const { source } = test;
    if (source.kind === 'ValueList')
      context.fixingTogether(() =>
        source.items.map((item) => compare(tested, operandOf(item, context), item, context)),
      );
    else compare(tested, elementsOf(source, context), test, context);
    if (tested.type.kind === 'entity' && source.kind !== 'Path')
      context.report(
        'non-standard',
        NOT_PORTABLE,
        test.expression,
        'IN on an entity is not standard JPQL, though providers run it. The portable way tests its id.',
      );
    else if (familyOf(tested.type) === 'boolean')
      context.report(
        'non-standard',
        NOT_PORTABLE,
        test.expression,
        'IN on a boolean is not standard JPQL, though providers run it.',
      );
    else checkEmbeddable(tested, 'IN', context);
  },
  MemberOf(test, context) {
    const tested = operandOf(test.expression, context);
    if (context.typeOf(test.collection).kind !== 'collection') return;
    if (requireAlike(tested, elementsOf(test.collection, context), { span: test, verb: 'a member of' }, context))
      checkEmbeddable(tested, 'MEMBER OF', context);
  },
  Is({ expression, test }, context) {
    if (test === 'NULL') checkEmbeddable(operandOf(expression, context), 'IS NULL', context);
  },
  Case(node, context) {
    const tested = node.operand && operandOf(node.operand, context);
    for (const branch of node.branches)
      if (tested && branch.kind === 'When') compare(tested, operandOf(branch.test, context), branch.test, context);
    requireOneType(resultsOf(node), context);
  },
  FunctionCall(call, context) {
    if (context.binding.functionOf(call)?.returns === commonType) requireOneType(call.args, context);
  },
  Aggregate({ name, distinct, args: [counted] }, context) {
    if (name === 'COUNT' && distinct && counted)
      checkEmbeddable(operandOf(counted, context), 'COUNT(DISTINCT)', context);
  },
  GroupByClause({ items }, context) {
    for (const item of items) checkEmbeddable(operandOf(item, context), 'GROUP BY', context);
  },
  OrderItem({ expression }, context) {
    const { type } = operandOf(expression, context);
    if (type.kind === 'entity' || type.kind === 'embeddable')
      context.report(
        'not-orderable',
        NOT_PORTABLE,
        expression,
        `${context.quote(expression)} is ${describeType(type)}, which has no order of its own. Sort by one of its attributes.`,
      );
  },
};

function compare(a: Operand, b: Operand, span: Span, context: RuleContext): boolean {
  return requireAlike(a, b, { span, verb: 'compared with' }, context);
}

function checkSiblings({ type: a }: Operand, { type: b }: Operand, span: Span, context: RuleContext): void {
  if (a.kind !== 'entity' || b.kind !== 'entity' || a.open || b.open || isSubtype(a, b) || isSubtype(b, a)) return;
  context.report(
    'type-mismatch',
    WARNING,
    span,
    `No entity is both ${withArticle(a.name)} and ${withArticle(b.name)}, so these are never equal.`,
  );
}

function elementsOf(collection: Expression, context: RuleContext): Operand {
  const type = context.typeOf(collection);
  return { expression: collection, type: elementOf(type), isElement: type.kind === 'collection' };
}

/** The alternatives of CASE or COALESCE become one column, so they share a type. */
function requireOneType(alternatives: readonly Expression[], context: RuleContext): void {
  const operands = alternatives.map((alternative) => operandOf(alternative, context));
  const model = operands.find(({ type }) => type.kind !== 'unknown' && type.kind !== 'null');
  if (model)
    for (const operand of operands)
      requireAlike(model, operand, { span: operand.expression, verb: 'an alternative to' }, context);
}

function checkEmbeddable({ expression, type }: Operand, user: string, context: RuleContext): void {
  if (type.kind !== 'embeddable') return;
  const message = `${user} on a whole embeddable is not standard JPQL. The portable way uses the attributes of ${context.quote(expression)}.`;
  context.report('embeddable-operand', NOT_PORTABLE, expression, message);
}

function lackOfOrder(type: Type): Gravity | undefined {
  if (type.kind === 'enum' || familyOf(type) === 'boolean') return NOT_PORTABLE;
  return type.kind === 'entity' || type.kind === 'embeddable' || type.kind === 'entityClass'
    ? UP_TO_DATABASE
    : undefined;
}

function checkOrder({ expression, type }: Operand, operator: string, span: Span, context: RuleContext): void {
  const gravity = lackOfOrder(type);
  if (!gravity) return;
  const message = `${operator} needs values that have an order, but ${context.quote(expression)} is ${describeType(type)}. JPQL compares those with = and <>.`;
  context.report('not-orderable', gravity, span, message);
}
