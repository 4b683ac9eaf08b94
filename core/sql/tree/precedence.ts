import type { Operator, Sql } from './nodes.ts';
import { isSelfContained } from './template.ts';

/** PostgreSQL's levels, loosest first. Its several levels of predicates are one here, so nested ones get parentheses. */
export const LEVEL = { any: 0, or: 1, and: 2, not: 3, predicate: 4, other: 5, sum: 6, product: 7, sign: 8, primary: 9 };

const OPERATOR_LEVELS: Partial<Record<Operator, number>> = {
  OR: LEVEL.or,
  AND: LEVEL.and,
  '||': LEVEL.other,
  '+': LEVEL.sum,
  '-': LEVEL.sum,
  '*': LEVEL.product,
  '/': LEVEL.product,
  '%': LEVEL.product,
};

export function levelOf(node: Sql): number {
  switch (node.kind) {
    case 'chain':
      return OPERATOR_LEVELS[node.operators[0] ?? '='] ?? LEVEL.predicate;
    case 'prefix':
      return node.operator === 'NOT' ? LEVEL.not : LEVEL.sign;
    case 'number':
      return node.digits.startsWith('-') ? LEVEL.sign : LEVEL.primary;
    case 'is':
    case 'between':
    case 'in':
    case 'like':
      return LEVEL.predicate;
    case 'template':
      return isSelfContained(node.parts) ? LEVEL.primary : LEVEL.any;
    default:
      return LEVEL.primary;
  }
}
