import { familyOf } from '../../schema/promotion.ts';
import type { Expression } from '../../syntax/nodes.ts';
import { tokenIndexAt } from '../../syntax/token.ts';
import { describeType } from '../describe.ts';
import { ERROR, type Rule, type RuleContext } from '../rule.ts';

const ofClause = ({ condition }: { readonly condition: Expression }, context: RuleContext) => check(condition, context);

/** A condition is a test, or a value of type boolean (4.6.1). */
export const booleanConditions: Rule = {
  WhereClause: ofClause,
  HavingClause: ofClause,
  OnClause: ofClause,
  StartWithClause: ofClause,
  Not: ({ operand }, context) => check(operand, context),
  Logical({ operands }, context) {
    for (const operand of operands) check(operand, context);
  },
  Case({ operand, branches }, context) {
    if (!operand) for (const branch of branches) if (branch.kind === 'When') check(branch.test, context);
  },
};

function check(condition: Expression, context: RuleContext): void {
  if (condition.kind === 'Comparison' || condition.kind === 'Logical') return;
  const type = context.typeOf(condition);
  if (familyOf(type) === 'boolean' || type.kind === 'unknown' || type.kind === 'null' || type.kind === 'collection')
    return;
  // The parser has already refused what cannot be a condition by its form, and an operator that it did not know.
  const { tokens } = context.parsed;
  if (
    context.isIntact({
      start: condition.start,
      end: tokens[tokenIndexAt(tokens, condition.end)]?.start ?? condition.end,
    })
  )
    context.report(
      'not-a-condition',
      ERROR,
      condition,
      `${context.quote(condition)} is ${describeType(type)}, not a condition. Compare it with something.`,
    );
}
