import type { Span } from '../../problem.ts';
import { versionAttribute } from '../../schema/hierarchy.ts';
import type {
  Assignment as AssignmentNode,
  DeleteStatement,
  Expression,
  RangeDeclaration,
  UpdateStatement,
} from '../../syntax/nodes.ts';
import { columnsOf, familyTables, linksOf } from '../mapping/columns.ts';
import type { Column, EntityMapping, Stored, Table } from '../mapping/types.ts';
import { Names } from '../names.ts';
import { isSqlNumber } from '../scalars.ts';
import {
  allOf,
  binary,
  call,
  column,
  NULL,
  number,
  pairwiseEqual,
  row,
  STAR,
  select,
  subquery,
  table,
} from '../tree/build.ts';
import type { Change, CommonTable, FromItem, SelectItem, Sql, Statement } from '../tree/nodes.ts';
import { conform, isNullValue } from './coercion.ts';
import { type Context, commonTableName } from './context.ts';
import type { EntityRow } from './entity-row.ts';
import { isInner } from './joins.ts';
import { joinRange } from './members.ts';
import { refuse } from './refusal.ts';
import { sqlOf, storedValue, type Value } from './values.ts';

/** An UPDATE, DELETE or INSERT. It is always one SQL statement, so that it sees the rows as they were before it. */
export interface Bulk {
  readonly statement: Statement;
  /** Whether the statement selects the number of entities, since no one table has a row for each. */
  readonly selected: boolean;
  readonly tables: readonly Table[];
}

export function targetEntity(context: Context, target: RangeDeclaration): EntityMapping {
  if (target.joins[0]) refuse(target.joins[0], 'A join in UPDATE or DELETE', 'use a subquery in WHERE');
  const { type } = context.binding.variableOf(target);
  return type.kind === 'entity'
    ? context.shared.mapping.entity(type)
    : refuse(target, context.textOf(target), 'it is not an entity');
}

function declareTarget(context: Context, target: RangeDeclaration, anchor?: Column): EntityRow {
  const variable = context.binding.variableOf(target);
  const { row, join, member } = joinRange(context.block, targetEntity(context, target), {
    type: 'INNER',
    variable: variable.name,
    anchor,
  });
  context.block.joins.push(join);
  context.shared.variables.set(variable, member);
  return row;
}

/** The attribute that SET or INSERT writes. */
export function writtenAttribute(context: Context, entity: EntityMapping, node: Expression): Stored {
  const reference = node.kind === 'Path' ? context.binding.referenceOf(node) : undefined;
  const [first, ...rest] = reference?.kind === 'navigation' && reference.complete ? reference.attributes : [];
  let property = first && entity.properties.get(first.name);
  for (const [at, { name }] of rest.entries()) {
    // HQL lets `e.department.id` stand for the foreign key.
    if (property?.kind === 'reference' && property.columns.length === 1 && rest[at]?.definition.id) break;
    property = property?.kind === 'embedded' ? property.properties.get(name) : undefined;
  }
  if (property && property.kind !== 'link' && property.kind !== 'unmapped') return property;
  return refuse(node, `Writing ${context.textOf(node)}`, `it has no column in the tables of ${entity.type.name}`);
}

/** A value of the attribute's type, for parameters and enums to follow. */
export function modelOfAttribute(stored: Stored): Value {
  return storedValue(stored, { column: ({ name }) => column(undefined, name), nullable: true });
}

/** The value for each column of the attribute. */
export function writtenColumns(context: Context, stored: Stored, value: Value, span: Span): Sql[] {
  const columns = columnsOf(stored);
  const values = isNullValue(value) ? columns.map(() => NULL) : sqlOf(conform(value, modelOfAttribute(stored)));
  return values.length === columns.length
    ? values
    : refuse(span, context.textOf(span), 'it is not of the kind of its attribute');
}

interface Write {
  readonly column: Column;
  readonly value: Sql;
  readonly source?: AssignmentNode;
}

export function translateUpdate(context: Context, node: UpdateStatement): Bulk {
  const entity = targetEntity(context, node.target);
  const assignments =
    node.set.kind === 'SetClause' ? node.set.assignments.filter((each) => each.kind === 'Assignment') : [];
  const targets = assignments.map((source) => ({ source, stored: writtenAttribute(context, entity, source.target) }));
  const target = declareTarget(context, node.target, targets.flatMap(({ stored }) => columnsOf(stored))[0]);
  // A path without a value sets null: only WHERE decides which rows change.
  const values = context.with({ absent: 'null', mismatch: 'null' });
  const writes = targets.flatMap(({ source, stored }): Write[] => {
    const written = writtenColumns(context, stored, values.value(source.value, modelOfAttribute(stored)), source.value);
    return columnsOf(stored).map((column, at) => ({ column, value: written[at] ?? NULL, source }));
  });
  const distinct = [
    ...new Map(
      [...(node.versioned ? versionWrite(target) : []), ...writes].map((write) => [write.column, write]),
    ).values(),
  ];
  const where = node.where && context.condition(node.where.condition);
  const tables = familyTables(entity).filter(({ columns }) => distinct.some((write) => columns.includes(write.column)));
  const direct = tables.length === 1 && tables[0] === target.table ? directForm(context, target, where) : undefined;
  if (!direct) return updateByIds(context, target, tables, distinct, where);
  return {
    statement: {
      kind: 'update',
      table: direct.table,
      set: setClause(distinct),
      from: direct.others,
      where: direct.where,
    },
    selected: false,
    tables,
  };
}

function setClause(writes: readonly Write[]) {
  return writes.map(({ column, value, source }) => ({
    column: column.name,
    value,
    source: source && { start: source.start, end: source.end },
  }));
}

function versionWrite(target: EntityRow): Write[] {
  const property = target.entity.properties.get(versionAttribute(target.entity.type)?.name ?? '');
  if (property?.kind !== 'basic') return [];
  const next: Sql = isSqlNumber(property.scalar.sql)
    ? binary(target.column(property.column), '+', number(1))
    : { kind: 'keyword', word: 'LOCALTIMESTAMP' };
  return [{ column: property.column, value: next }];
}

/** PostgreSQL's own `UPDATE ... FROM` and `DELETE ... USING`, which serve when every join is an inner one. */
function directForm(context: Context, target: EntityRow, condition: Sql | undefined) {
  const joins = context.block.flatJoins();
  if (!target.table || !joins.every(({ type, item }) => isInner(type) && item.kind !== 'joined')) return undefined;
  const others: FromItem[] = joins.slice(1).map(({ item, source }) => ({ ...item, source }));
  const where = allOf([...joins.flatMap(({ on }) => on), ...context.block.conditions(condition)]);
  return { table: table(target.table.name, target.join.alias), others, where };
}

/** A WITH query that fixes the ids of the entities, before any table changes. */
function chosenRows(
  context: Context,
  target: EntityRow,
  wish: string,
  condition: Sql | undefined,
  values: readonly Write[] = [],
) {
  const name = commonTableName(context.shared, wish);
  const names = new Names();
  const item = (value: Sql, wanted: string): SelectItem & { name: string } => {
    const alias = names.claim(wanted);
    return { value, name: alias, alias: value.kind === 'column' && value.name === alias ? undefined : alias };
  };
  const ids = target.key.map((sql, at) => item(sql, target.entity.keyColumns[at]?.name ?? 'id'));
  const computed = new Map(values.map((write) => [write, item(write.value, `new_${write.column.name}`)]));
  const items = [...ids, ...computed.values()].map(({ value, alias }) => ({ value, alias }));
  const chosen: CommonTable = { name, body: { kind: 'select', items, ...context.block.finish(condition) } };
  const newValue = (write: Write) =>
    computed.has(write) ? column(name, computed.get(write)?.name ?? '') : write.value;
  return { chosen, ids: ids.map((id) => id.name), newValue };
}

function updateByIds(
  context: Context,
  target: EntityRow,
  tables: readonly Table[],
  writes: readonly Write[],
  where: Sql | undefined,
): Bulk {
  const varying = writes.filter(({ value }) => context.block.ownColumnsIn(value).length > 0);
  const { chosen, ids, newValue } = chosenRows(context, target, 'changed', where, varying);
  const changes = tables.map((each): Change => {
    const alias = context.shared.aliases.initialsOf(each.name);
    const own = writes.filter((write) => each.columns.includes(write.column));
    const sameId = pairwiseEqual(
      each.primaryKey.map(({ name }) => column(alias, name)),
      ids.map((id) => column(chosen.name, id)),
    );
    const set = setClause(own.map((write) => ({ ...write, value: newValue(write) })));
    return { kind: 'update', table: table(each.name, alias), set, from: [table(chosen.name)], where: allOf(sameId) };
  });
  return together(context, chosen, changes, tables, target);
}

export function translateDelete(context: Context, node: DeleteStatement): Bulk {
  const target = declareTarget(context, node.target);
  const where = node.where && context.condition(node.where.condition);
  // As providers do, it removes the entities' rows from collection and join tables. It never cascades to other entities.
  const links = new Set(target.entity.family.flatMap(({ properties }) => linksOf(properties).map(({ link }) => link)));
  const parts = [
    ...[...links].flatMap((link) => (link.table ? [{ from: link.table, id: link.ownerColumns }] : [])),
    ...familyTables(target.entity)
      .reverse()
      .map((each) => ({ from: each, id: each.primaryKey })),
  ];
  const tables = parts.map((part) => part.from);
  const direct = parts.length === 1 ? directForm(context, target, where) : undefined;
  if (direct)
    return {
      statement: { kind: 'delete', table: direct.table, using: direct.others, where: direct.where },
      selected: false,
      tables,
    };
  const { chosen, ids } = chosenRows(context, target, 'deleted', where);
  const list = subquery(
    select(
      ids.map((id) => column(undefined, id)),
      { from: table(chosen.name) },
    ),
  );
  const changes = parts.map(({ from: { name }, id }): Change => {
    const operand = row(id.map((each) => column(undefined, each.name)));
    return { kind: 'delete', table: table(name), where: { kind: 'in', operand, negated: false, list } };
  });
  return together(context, chosen, changes, tables, target);
}

/** The last change counts the entities, unless they are spread over the tables of a `tablePerClass` hierarchy. */
function together(
  context: Context,
  chosen: CommonTable,
  changes: readonly Change[],
  tables: readonly Table[],
  target: EntityRow,
): Bulk {
  const last = target.table && changes.at(-1);
  const steps = stepsOf(context, last ? changes.slice(0, -1) : changes);
  const body = last ?? select([call('COUNT', STAR)], { from: table(chosen.name) });
  return { statement: { kind: 'with', tables: [chosen, ...steps], body }, selected: !last, tables };
}

/** Changes that run beside the main statement, named like `delete_Employee_skills`. */
export function stepsOf({ shared }: Context, changes: readonly Change[]): CommonTable[] {
  return changes.map((body) => {
    const target = body.kind === 'insert' ? body.table : body.table.name;
    return { name: commonTableName(shared, `${body.kind}_${target}`), body };
  });
}
