import type { Span } from '../../problem.ts';
import { BASIC } from '../../schema/basic-types.ts';
import type { Expression, FunctionCall, Subscript } from '../../syntax/nodes.ts';
import { withoutParentheses } from '../../syntax/tree.ts';
import { UNKNOWN_SCALAR } from '../scalars.ts';
import { and, call, isNull, number, pairwiseEqual, row, STAR, select, subquery, when } from '../tree/build.ts';
import type { Query, Sql } from '../tree/nodes.ts';
import { Block } from './block.ts';
import { AN_INTEGER, asInteger, conform } from './coercion.ts';
import type { Context } from './context.ts';
import { joinLink } from './members.ts';
import { implicitMember } from './navigation.ts';
import { collectionOf, memberOf } from './paths.ts';
import { refuse } from './refusal.ts';
import { type Rows, rowsOf } from './subqueries.ts';
import { computed, type LinkValue, type Member, type ScalarValue, scalarValue, sqlOf, type Value } from './values.ts';

/** The members of a collection, as a subquery that still lacks its select list. */
function membersOf(
  context: Context,
  { link, owner }: LinkValue,
): { member: Member; selecting(values: readonly Sql[]): Query } {
  const block = new Block(context.shared.aliases, context.block);
  const { join, member } = joinLink(block, link, owner.key, { type: 'INNER', idsOnly: true });
  block.joins.push(join);
  return { member, selecting: (values) => select(values, block.finish(undefined)) };
}

export function sizeOf(context: Context, node: Expression): ScalarValue {
  const count = membersOf(context, collectionOf(context, node)).selecting([call('COUNT', STAR)]);
  return computed(subquery(count), BASIC.Integer, 'bigint');
}

export function hasMembers(context: Context, collection: LinkValue): Sql {
  return { kind: 'exists', query: membersOf(context, collection).selecting([number(1)]) };
}

/**
 * A test of a collection is unknown when the collection's owner is null, as after a LEFT JOIN (4.6.8, 4.6.9). Both
 * providers take the collection as empty then.
 */
export function unknownWithoutOwner(context: Context, { owner }: LinkValue, test: Sql, holdsWhenEmpty: boolean): Sql {
  const beingJoined = context.joining?.holds(owner.row?.join.alias);
  if (!owner.nullable || owner.treated || beingJoined || context.shared.dialect) return test;
  const present = isNull(row(owner.key), true);
  if (!context.positive) return when(present, test);
  return holdsWhenEmpty ? and(present, test) : test;
}

export function indexOf(member: Member, span: Span): Value {
  if (member.index) return computed(member.index, BASIC.Integer);
  return member.key?.() ?? refuse(span, 'The index of a collection', 'it has no order column');
}

export function collectionRows(
  context: Context,
  collection: LinkValue,
  pick: (member: Member) => Value = ({ value }) => value,
): Rows {
  const { member, selecting } = membersOf(context, collection);
  const model = pick(member);
  return { model, build: (like) => selecting(sqlOf(like ? conform(model, like) : model)) };
}

const ELEMENTS = new Set(['ELEMENTS', 'VALUES']);
const INDICES = new Set(['INDICES', 'KEYS']);

/** HQL's `ELEMENTS(path)` and its kin. */
export function isCollectionCall(node: Expression): node is FunctionCall {
  return node.kind === 'FunctionCall' && (ELEMENTS.has(node.name) || INDICES.has(node.name));
}

/** What IN, EXISTS, ALL and ANY range over, other than a list. */
export function sourceRows(context: Context, node: Expression, likes?: readonly Value[]): Rows {
  const source = withoutParentheses(node);
  if (source.kind === 'Subquery') return rowsOf(context.query(source.query, likes));
  if (!isCollectionCall(source)) return collectionRows(context, collectionOf(context, source));
  const pick = INDICES.has(source.name) ? (member: Member) => indexOf(member, source) : undefined;
  return collectionRows(
    context,
    collectionOf(context, source.args[0] ?? refuse(source, `${source.name} without an argument`)),
    pick,
  );
}

/** `MAXELEMENT(path)`, `SUM(ELEMENTS(path))` and the like: an aggregate over one owner's collection. */
export function aggregateOver(
  context: Context,
  path: Expression,
  indices: boolean,
  aggregate: (value: Value) => ScalarValue,
): ScalarValue {
  const { member, selecting } = membersOf(context, collectionOf(context, path));
  const { sql, scalar } = aggregate(indices ? indexOf(member, path) : member.value);
  return scalarValue(subquery(selecting([sql])), scalar);
}

export function takesIndices({ name }: FunctionCall): boolean {
  return INDICES.has(name);
}

/** The argument of KEY, VALUE, ENTRY or INDEX: a variable, or in HQL a collection, which is then joined. */
export function memberAt(context: Context, node: Expression): Member {
  const reference = node.kind === 'Path' ? context.binding.referenceOf(node) : undefined;
  if (reference?.kind === 'navigation' && reference.variable && reference.attributes.length === 0) {
    return memberOf(context, reference.variable, node);
  }
  return implicitMember(context, collectionOf(context, node), node);
}

export function subscriptValue(context: Context, node: Subscript): Value {
  const base = context.value(node.base);
  if (base.kind === 'link' && !node.upTo) {
    return implicitMember(context, base, node, (member) => {
      const index = indexOf(member, node);
      return and(...pairwiseEqual(sqlOf(index), sqlOf(conform(context.value(node.index, index), index))));
    }).value;
  }
  if (base.kind !== 'scalar' || base.scalar.sql)
    return refuse(node, `A subscript of ${context.textOf(node.base)}`, 'it is not stored as an array');
  const position = (index: Expression) => asInteger(context.scalar(index, AN_INTEGER));
  return scalarValue(
    { kind: 'subscript', operand: base.sql, index: position(node.index), upTo: node.upTo && position(node.upTo) },
    UNKNOWN_SCALAR,
  );
}
