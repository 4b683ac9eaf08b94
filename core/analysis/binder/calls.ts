import type { FunctionDefinition } from '../../grammar/definitions.ts';
import { parameterAt } from '../../grammar/signature.ts';
import { BASIC } from '../../schema/basic-types.ts';
import { commonType } from '../../schema/promotion.ts';
import { elementOf, type Type, UNKNOWN } from '../../schema/types.ts';
import type { Aggregate, Expression, FunctionCall, Node } from '../../syntax/nodes.ts';
import { children } from '../../syntax/tree.ts';
import { variableNamedBy } from '../binding.ts';
import type { Binder } from './binder.ts';
import { expectAlike, expectKind, expectType } from './expectations.ts';
import { resultType } from './value-types.ts';

type Call = FunctionCall | Aggregate;
type Bind = (b: Binder, expression: Expression) => Type;

/** The arguments that a definition speaks of: in `FUNCTION('name', a, b)` with a declared name, `a` and `b`. */
export function operandsOfCall(call: Call, definition: FunctionDefinition | undefined): readonly Expression[] {
  return definition && definition.name !== call.name ? call.args.slice(1) : call.args;
}

/** A bare word such as the DAY of `TRUNC(d, DAY)`, or a type or column name, which is not a path at all. */
function isBareWord(
  call: Call,
  definition: FunctionDefinition | undefined,
  argument: Expression,
  index: number,
): boolean {
  if (argument.kind !== 'Path' || argument.base) return false;
  if (call.name === 'COLUMN') return call.args[0]?.kind === 'Path';
  if (call.name === 'FUNCTION' && index === 0) return true;
  return (
    definition !== undefined && argument.segments.length === 1 && parameterAt(definition, index)?.accepts === 'unit'
  );
}

export function bindCall(b: Binder, call: Call, bind: Bind): Type {
  const definition = b.functionOf(call);
  for (const [index, argument] of call.args.entries())
    if (!isBareWord(call, definition, argument, index)) bind(b, argument);
  if (call.withinGroup) bindInside(b, call.withinGroup, bind);
  if (call.filter) bindInside(b, call.filter, bind);
  if (call.over) bindInside(b, call.over, bind);
  if (!definition) return UNKNOWN;
  if (definition.aggregate) b.scope?.aggregates.push(call);

  const operands = operandsOfCall(call, definition);
  if (definition.returns === commonType) expectAlike(b, operands);
  const types = operands.map((operand, index) => {
    const accepts = parameterAt(definition, index)?.accepts;
    expectKind(b, operand, accepts);
    return operandType(b, operand, accepts === 'variable' && call.name !== 'OBJECT', call.kind === 'Aggregate');
  });
  return resultType(definition.returns, types);
}

/** KEY and its like get the whole collection that their variable ranges over. An aggregate gets one element. */
function operandType(b: Binder, operand: Expression, wantsCollection: boolean, wantsElement: boolean): Type {
  const type = b.types.get(operand) ?? UNKNOWN;
  if (!wantsCollection) return wantsElement ? elementOf(type) : type;
  const ranged = variableNamedBy(b, operand)?.attribute?.type;
  return ranged?.kind === 'collection' ? { ...ranged, element: type } : type;
}

/** Binds the expressions in the clauses after a call. */
function bindInside(b: Binder, node: Node, bind: Bind): void {
  switch (node.kind) {
    case 'WhereClause':
      bind(b, node.condition);
      expectType(b, node.condition, BASIC.Boolean);
      break;
    case 'FrameBound':
      if (node.distance) bind(b, node.distance);
      if (node.distance) expectType(b, node.distance, BASIC.Integer);
      break;
    case 'Window':
    case 'OrderByClause':
    case 'OrderItem':
    case 'Frame':
      for (const child of children(node)) bindInside(b, child, bind);
      break;
    case 'Error':
      break;
    default:
      bind(b, node as Expression);
  }
}
