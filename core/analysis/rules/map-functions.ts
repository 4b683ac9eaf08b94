import type { CollectionType } from '../../schema/types.ts';
import type { Expression, FunctionCall } from '../../syntax/nodes.ts';
import { variableNamedBy } from '../binding.ts';
import { ERROR, type Gravity, HIBERNATE_ONLY, type Rule, type RuleContext } from '../rule.ts';

/** KEY, VALUE and ENTRY take the variable of a joined map, and INDEX that of a list with an order column (4.4.4, 4.7.7.2). */
export const mapFunctions: Rule = {
  FunctionCall(call, context) {
    const { name, args } = call;
    if (name !== 'KEY' && name !== 'VALUE' && name !== 'ENTRY' && name !== 'INDEX') return;
    if (name === 'ENTRY' && context.parent()?.kind !== 'SelectItem' && context.parent()?.kind !== 'Path')
      context.report(
        'misplaced-expression',
        ERROR,
        call,
        'ENTRY can stand only as a whole item of SELECT. Use KEY or VALUE here.',
      );
    const [operand] = args;
    if (!operand || isUnknown(operand, context)) return;
    const collection = collectionOf(operand, context);
    if (name === 'INDEX') checkIndex(call, operand, collection, context);
    else if (collection?.collection !== 'map') {
      const gravity =
        name === 'VALUE' && collection
          ? HIBERNATE_ONLY
          : name === 'KEY' && collection?.indexed
            ? EXCEPT_IN_HIBERNATE
            : ERROR;
      context.report(
        'not-a-map',
        gravity,
        call,
        `${name} needs the variable of a joined Map, and ${context.quote(operand)} is not one.`,
      );
    }
  },
};

const EXCEPT_IN_HIBERNATE: Gravity = { ...ERROR, hibernate: undefined };

function isUnknown(operand: Expression, context: RuleContext): boolean {
  return context.typeOf(operand).kind === 'unknown' && !collectionOf(operand, context);
}

function collectionOf(operand: Expression, context: RuleContext): CollectionType | undefined {
  const type = variableNamedBy(context.binding, operand)?.attribute?.type ?? context.typeOf(operand);
  return type.kind === 'collection' ? type : undefined;
}

function checkIndex(
  call: FunctionCall,
  operand: Expression,
  collection: CollectionType | undefined,
  context: RuleContext,
): void {
  if (collection?.indexed) return;
  const why =
    collection?.collection === 'list'
      ? 'this list has none (@OrderBy keeps no positions)'
      : `${context.quote(operand)} is not from a list`;
  const gravity = collection?.collection === 'map' ? EXCEPT_IN_HIBERNATE : ERROR;
  context.report('not-ordered', gravity, call, `INDEX needs a joined list with an @OrderColumn, and ${why}.`);
}
