import type { Expression } from '../../syntax/nodes.ts';
import { allOf, chain, from, not } from '../tree/build.ts';
import type { Sql } from '../tree/nodes.ts';
import { A_BOOLEAN } from './coercion.ts';
import type { Context } from './context.ts';
import { guardedCondition } from './guards.ts';
import { between, comparison, distinctFrom, exists, inTest, isTest, like, memberTest } from './predicates.ts';

export function conditionOf(context: Context, node: Expression): Sql {
  switch (node.kind) {
    case 'Parenthesized':
      return conditionOf(context, node.expression);
    case 'Logical': {
      const operands = node.operands.map((operand) => conditionOf(context, operand));
      return from(node, (node.operator === 'AND' && allOf(operands)) || chain(node.operator, operands));
    }
    case 'Not':
      return from(node, not(conditionOf(context.with({ positive: false }), node.operand)));
    default: {
      // A TREAT that fails makes just this predicate false (4.4.9).
      const guards: Sql[] = [];
      const predicate = from(node, predicateOf(context.with({ mismatch: guards }), node));
      return guardedCondition(guards, predicate, context.positive);
    }
  }
}

function predicateOf(context: Context, node: Expression): Sql {
  switch (node.kind) {
    case 'Comparison':
      return comparison(context, node);
    case 'Between':
      return between(context, node);
    case 'In':
      return inTest(context, node);
    case 'Like':
      return like(context, node);
    case 'Is':
      return isTest(context, node);
    case 'DistinctFrom':
      return distinctFrom(context, node);
    case 'MemberOf':
      return memberTest(context, node);
    case 'Exists':
      return exists(context, node);
    default:
      return context.scalar(node, A_BOOLEAN).sql;
  }
}
