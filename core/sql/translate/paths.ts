import type { Navigation, Variable } from '../../analysis/binding.ts';
import type { Span } from '../../problem.ts';
import type { Expression, Path, Treat } from '../../syntax/nodes.ts';
import { discriminatorValue } from '../mapping/columns.ts';
import type { EntityMapping } from '../mapping/types.ts';
import { scalarOf } from '../scalars.ts';
import { string, when } from '../tree/build.ts';
import type { Context } from './context.ts';
import { idValue } from './members.ts';
import { attributeOf, implicitMember, locate, passThrough, settle, treat } from './navigation.ts';
import { refuse } from './refusal.ts';
import { type EntityValue, type LinkValue, type Member, type ScalarValue, scalarValue, type Value } from './values.ts';

export function pathValue(context: Context, node: Path, like?: Value): Value {
  const reference = context.binding.referenceOf(node);
  switch (reference.kind) {
    case 'navigation':
      return settle(context, navigate(context, node, reference).value, node);
    case 'entity': {
      const entity = context.shared.mapping.entity(reference.entity);
      return { ...scalarValue(string(discriminatorValue(entity)), entity.typeScalar), constant: entity.type.name };
    }
    case 'enumConstant':
      return { ...scalarValue(string(reference.constant), scalarOf(reference.type)), constant: reference.constant };
    case 'resultVariable':
      return context.shared.results.get(reference.item) ?? context.value(reference.expression, like);
    case 'commonTable':
    case 'unresolved':
      return refuse(node, context.textOf(node), 'the schema does not say what it is');
  }
}

export function memberOf(context: Context, variable: Variable, span: Span): Member {
  return (
    context.shared.variables.get(variable) ??
    refuse(span, `The variable ${variable.name}`, 'it is used before it is joined')
  );
}

/** The end of a path, not yet settled, and the value before its last step. */
export function navigate(context: Context, node: Path, reference: Navigation): { value: Value; parent?: Value } {
  const { variable, column, attributes, pseudo, complete } = reference;
  if (!complete && reference.reached.kind === 'collection' && /\.\s*(size|length)$/.test(context.textOf(node)))
    return refuse(node, context.textOf(node), 'the number of elements is written SIZE(collection)');
  if (!complete) return { value: rawColumn(context, node, variable) };
  let value = variable ? memberOf(context, variable, node).value : node.base && context.value(node.base);
  const at = column ? variable?.columns?.indexOf(column) : variable?.type.kind === 'entity' ? 0 : undefined;
  if (at !== undefined && value?.kind === 'tuple') value = value.items[at];
  if (!value) return refuse(node, context.textOf(node));
  let parent: Value | undefined;
  const first = node.segments.length - attributes.length - (pseudo ? 1 : 0);
  for (const [step, attribute] of attributes.entries()) {
    const end = node.segments[first + step - 1]?.end ?? node.base?.end ?? node.end;
    parent = value;
    value = attributeOf(context, value, attribute, { start: node.start, end });
  }
  if (!pseudo) return { value, parent };
  const entity = asEntity(context, settle(context, value, node), node);
  return { value: pseudo === 'class' ? typeOf(context, entity, node) : idOf(context, entity, node) };
}

/** A path that the schema cannot resolve may still name a column of `TABLE('name')`. */
function rawColumn(context: Context, node: Path, variable: Variable | undefined): Value {
  const [, name, further] = node.segments;
  const columns = variable && context.shared.variables.get(variable)?.columns;
  const column = name?.kind === 'Identifier' && !further ? columns?.get(name.name.toLowerCase()) : undefined;
  return (
    column ??
    refuse(
      node,
      context.textOf(node),
      columns ? 'its table has no such column' : 'the schema does not have all of this path',
    )
  );
}

export function asEntity(context: Context, value: Value, span: Span): EntityValue {
  if (value.kind === 'link') return asEntity(context, implicitMember(context, value, span).value, span);
  return value.kind === 'entity' ? value : refuse(span, context.textOf(span), 'an entity is needed in its place');
}

export function collectionOf(context: Context, node: Expression): LinkValue {
  const value = context.value(node);
  return value.kind === 'link' ? value : refuse(node, context.textOf(node), 'a collection is needed in its place');
}

export function typeOf(context: Context, value: EntityValue, span: Span): ScalarValue {
  const { row, nullable, only, entity } = locate(context, value, true, span);
  const type = row.type(nullable);
  return scalarValue(only ? when(only, type) : type, entity.typeScalar);
}

/** As a path to the id would, it drops the rows where an association is null. */
export function idOf(context: Context, value: EntityValue, span: Span): Value {
  return idValue(context.shared.dialect === 'hibernate' ? value : passThrough(context, value, span));
}

export function treatTarget(context: Context, { target }: Treat): EntityMapping {
  const type = context.binding.typeOf(target);
  return type.kind === 'entity'
    ? context.shared.mapping.entity(type)
    : refuse(target, `TREAT as ${context.textOf(target)}`, 'it is not an entity');
}

export function treatValue(context: Context, node: Treat): Value {
  const value = asEntity(context, context.value(node.expression), node.expression);
  return treat(context, value, treatTarget(context, node), node.expression);
}
