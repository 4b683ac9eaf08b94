import { BASIC } from '../../schema/basic-types.ts';
import type { Constructor, Expression } from '../../syntax/nodes.ts';
import { UNKNOWN_SCALAR } from '../scalars.ts';
import { from } from '../tree/build.ts';
import { sizeOf } from '../tree/inspect.ts';
import { caseValue } from './alternatives.ts';
import { arithmeticValue, unaryValue } from './arithmetic.ts';
import { callValue, infixValue, keywordValue } from './calls.ts';
import { unify } from './coercion.ts';
import { sourceRows, subscriptValue } from './collections.ts';
import type { Context } from './context.ts';
import { parameterValue } from './inputs.ts';
import { literalValue } from './literals.ts';
import { pathValue, treatValue } from './paths.ts';
import { refuse } from './refusal.ts';
import { castValue, concatenation, trimValue } from './standard-functions.ts';
import { selectable, singleValue } from './subqueries.ts';
import { durationValue, extractValue } from './temporal.ts';
import { computed, scalarValue, sqlOf, type Value } from './values.ts';

/** Some functions repeat an operand in SQL, so that nesting them doubles the SQL at each level. */
const MAX_EXPRESSION_PARTS = 1_000_000;

export function expressionValue(context: Context, node: Expression, like?: Value): Value {
  const value = bareValue(context, node, like);
  if (value.kind === 'scalar') {
    if (sizeOf(value.sql) > MAX_EXPRESSION_PARTS) refuse(node, 'This expression', 'its SQL would be too large');
    return { ...value, sql: from(node, value.sql) };
  }
  return value.kind === 'entity' ? { ...value, key: value.key.map((sql) => from(node, sql)) } : value;
}

function bareValue(context: Context, node: Expression, like: Value | undefined): Value {
  switch (node.kind) {
    case 'Path':
      return pathValue(context, node, like);
    case 'Literal':
      return literalValue(node);
    case 'Parameter':
      return parameterValue(context, node, like);
    case 'Parenthesized':
      return context.value(node.expression, like);
    case 'Tuple':
    case 'ValueList':
      return {
        kind: 'tuple',
        items: node.items.map((item, at) => context.value(item, like?.kind === 'tuple' ? like.items[at] : undefined)),
      };
    case 'ArrayLiteral':
      return scalarValue({ kind: 'array', items: unify(context, node.items).flatMap(sqlOf) }, UNKNOWN_SCALAR);
    case 'Subquery':
      return singleValue(context, sourceRows(context, node, like && [like]));
    case 'Unary':
      return unaryValue(context, node, like);
    case 'Arithmetic':
      return arithmeticValue(context, node, like);
    case 'Concatenation':
      return concatenation(context, node.operands);
    case 'Duration':
      return durationValue(context, node);
    case 'Subscript':
      return subscriptValue(context, node);
    case 'Case':
      return caseValue(context, node, like);
    case 'FunctionCall':
    case 'Aggregate':
      return callValue(context, node, like);
    case 'Trim':
      return trimValue(context, node);
    case 'Cast':
      return castValue(context, node);
    case 'Extract':
      return extractValue(context, node);
    case 'Treat':
      return treatValue(context, node);
    case 'Constructor':
      return constructorValue(context, node);
    case 'Infix':
      return infixValue(context, node);
    case 'KeywordExpression':
      return keywordValue(context, node);
    case 'Comparison':
    case 'Between':
    case 'In':
    case 'Like':
    case 'Is':
    case 'DistinctFrom':
    case 'MemberOf':
    case 'Exists':
    case 'Not':
    case 'Logical':
      return computed(context.with({ positive: false }).condition(node), BASIC.Boolean);
    case 'Opaque':
      return refuse(node, `"${context.textOf(node)}"`, 'the options of JSON and XML functions are not read');
    case 'Star':
    case 'Quantified':
    case 'Missing':
      return refuse(node, `"${context.textOf(node)}" in this place`);
  }
}

const HQL_CLASSES = new Map([
  ['map', 'java.util.Map'],
  ['list', 'java.util.List'],
]);

function constructorValue(context: Context, { target, args }: Constructor): Value {
  const type = context.binding.typeOf(target);
  const written = target.kind === 'TypeName' ? target.name : '';
  const className = 'className' in type ? type.className : (HQL_CLASSES.get(written.toLowerCase()) ?? written);
  const items = args.map((item) => {
    const value = selectable(context, context.value(item.expression), item);
    context.shared.results.set(item, value);
    return value;
  });
  const keys = args.map(({ alias }, at) => (alias?.kind === 'Identifier' ? alias.name : String(at)));
  return { kind: 'new', className, items, keys: className === 'java.util.Map' ? keys : undefined };
}
