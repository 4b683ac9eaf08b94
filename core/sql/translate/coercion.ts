import { BASIC } from '../../schema/basic-types.ts';
import { commonSupertype } from '../../schema/hierarchy.ts';
import { commonType } from '../../schema/promotion.ts';
import type { Expression } from '../../syntax/nodes.ts';
import { withoutParentheses } from '../../syntax/tree.ts';
import { isSqlInteger, isSqlNumber, isSqlText, type Scalar, type SqlTypeName, scalarOf } from '../scalars.ts';
import { cast, FALSE, NULL, number, string, TRUE } from '../tree/build.ts';
import type { Sql } from '../tree/nodes.ts';
import type { Context } from './context.ts';
import { computed, rebuilt, type ScalarValue, scalarValue, type Value } from './values.ts';

/** Models for parameters, where a place takes just one type. */
export const A_STRING = computed(NULL, BASIC.String);
export const AN_INTEGER = computed(NULL, BASIC.Integer);
export const A_DOUBLE = computed(NULL, BASIC.Double);
export const A_BOOLEAN = computed(NULL, BASIC.Boolean);

/** Whether its type comes from what it meets. */
export function isOpen(node: Expression): boolean {
  const inner = withoutParentheses(node);
  if (inner.kind === 'Tuple') return inner.items.some(isOpen);
  return inner.kind === 'Parameter' || (inner.kind === 'Unary' && isOpen(inner.operand));
}

export function isNullValue(value: Value): boolean {
  return value.kind === 'scalar' && value.scalar.type.kind === 'null';
}

/** The value that the others are made like: a stored one rather than a literal, and one of a known type if there is one. */
export function modelOf(values: readonly (Value | undefined)[]): Value | undefined {
  const rank = (value: Value | undefined): number => {
    if (!value || isNullValue(value)) return 0;
    if (value.kind !== 'scalar') return 5;
    if (value.scalar.type.kind === 'unknown') return 1;
    return value.constant === undefined ? 4 : value.scalar.codes ? 3 : 2;
  };
  return values.reduce((best, value) => (rank(value) > rank(best) ? value : best), undefined);
}

/** Translates expressions that meet, so that parameters take the type of the others and enums are coded alike. */
export function unify(context: Context, nodes: readonly Expression[], like?: Value): Value[] {
  const fixed = nodes.map((node) => (isOpen(node) ? undefined : context.value(node, like)));
  const guide = modelOf([...fixed, like]);
  const values = nodes.map((node, at) => fixed[at] ?? context.value(node, guide));
  const model = guide ?? modelOf(values);
  return model ? values.map((value) => conform(value, model)) : values;
}

/** The same value, held as `model` is. */
export function conform(value: Value, model: Value): Value {
  if (value === model) return value;
  if (value.kind === 'scalar' && model.kind === 'scalar') return conformScalar(value, model.scalar);
  if (isNullValue(value)) return rebuilt(model, ({ scalar }) => (scalar.sql ? cast(NULL, scalar.sql) : NULL));
  if (!('items' in value && 'items' in model)) return value;
  return { ...value, items: value.items.map((item, at) => conform(item, model.items[at] ?? item)) };
}

export function conformScalar(value: ScalarValue, target: Scalar): ScalarValue {
  const { scalar, sql } = value;
  // Queries written for databases that store booleans as numbers say 1 and 0.
  const flag = target.sql === 'boolean' && sql.kind === 'number' && /^[01]$/.test(sql.digits);
  if (flag) return scalarValue(sql.digits === '1' ? TRUE : FALSE, target);
  if (scalar.codes === target.codes) {
    // An attribute of an unknown type is stored as text.
    const stored = scalar.type.kind === 'unknown' && scalar.sql === 'text' && sql.kind === 'column';
    return stored && target.sql && !isSqlText(target.sql) ? scalarValue(cast(sql, target.sql), target) : value;
  }
  const code = (name: string): Sql => codeIn(target, name, scalar);
  if (value.constant !== undefined && (scalar.codes || target.codes?.has(value.constant))) {
    return { ...scalarValue(code(value.constant), target), constant: value.constant };
  }
  // A plain string that meets an enum is the name of a constant, and a number its position.
  const plain =
    target.type.kind === 'enum'
      ? scalarOf(target.type, { enumerated: isSqlNumber(scalar.sql) ? 'ordinal' : 'string' })
      : undefined;
  const source = scalar.codes ? scalar : scalar.sql && plain;
  if (!source?.codes || source.codes === target.codes) return value;
  const branches = [...source.codes.keys()].map((name) => ({ when: codeIn(source, name, source), result: code(name) }));
  const same = branches.every(
    ({ when, result }) => when.kind === 'string' && result.kind === 'string' && when.text === result.text,
  );
  return scalarValue(same ? sql : { kind: 'case', operand: sql, branches }, target);
}

/** How `target` holds a constant or an entity type of `source`. */
function codeIn(target: Scalar, name: string, source: Scalar): Sql {
  if (!isSqlNumber(target.sql)) return string(target.codes?.get(name) ?? name);
  const position = source.type.kind === 'enum' ? source.type.definition.constants.indexOf(name) : -1;
  return number(target.codes?.get(name) ?? position);
}

export function asText(value: ScalarValue): Sql {
  if (value.scalar.codes) return conformScalar(value, scalarOf(BASIC.String)).sql;
  return isSqlText(value.scalar.sql) ? value.sql : cast(value.sql, 'text');
}

/** For a function that PostgreSQL has for `integer` alone. */
export function asInteger({ sql, scalar }: ScalarValue): Sql {
  return scalar.sql === 'integer' || scalar.sql === 'smallint' ? sql : cast(sql, 'integer');
}

/** For a function that PostgreSQL has for exact numbers alone. */
export function asExact({ sql, scalar }: ScalarValue): Sql {
  return scalar.sql === 'numeric' || isSqlInteger(scalar.sql) ? sql : cast(sql, 'numeric');
}

const WIDEST_FIRST: readonly SqlTypeName[] = [
  'double precision',
  'numeric',
  'bigint',
  'integer',
  'smallint',
  'timestamptz',
  'timestamp',
];

/** The type in which PostgreSQL combines values of these types. */
export function widest(types: readonly (SqlTypeName | undefined)[]): SqlTypeName | undefined {
  return types.includes(undefined) ? undefined : (WIDEST_FIRST.find((type) => types.includes(type)) ?? types[0]);
}

/** A value that can stand for any of the alternatives, which `unify` has made alike. */
export function commonModel(context: Context, alternatives: readonly Value[]): Value {
  const known = alternatives.filter((value) => !isNullValue(value));
  const model = modelOf(known) ?? alternatives[0] ?? A_STRING;
  if (model.kind === 'entity') {
    const type = known.reduce(
      (common, value) => (value.kind === 'entity' && commonSupertype(common, value.entity.type)) || common,
      model.entity.type,
    );
    return { ...model, entity: context.shared.mapping.entity(type) };
  }
  if (model.kind !== 'scalar' || model.scalar.codes || known.length === 0) return model;
  const scalars = known.flatMap((value) => (value.kind === 'scalar' ? [value.scalar] : []));
  return scalarValue(model.sql, {
    type: commonType(scalars.map(({ type }) => type)),
    sql: widest(scalars.map(({ sql }) => sql)),
  });
}
