import { versionAttribute } from '../../schema/hierarchy.ts';
import type { InsertStatement } from '../../syntax/nodes.ts';
import { namesOf, nextId } from '../ddl.ts';
import { columnsOf, discriminatorValue } from '../mapping/columns.ts';
import type { Column, EntityMapping, Stored } from '../mapping/types.ts';
import { isSqlNumber } from '../scalars.ts';
import { cast, column, number, select, string, table } from '../tree/build.ts';
import type { Insert, Query, Sql } from '../tree/nodes.ts';
import { type Bulk, modelOfAttribute, stepsOf, targetEntity, writtenAttribute, writtenColumns } from './bulk.ts';
import { type Context, commonTableName } from './context.ts';
import { refuse } from './refusal.ts';
import type { Value } from './values.ts';

export function translateInsert(context: Context, node: InsertStatement): Bulk {
  const entity = targetEntity(context, node.target);
  const { tables } = entity;
  const [first] = tables;
  if (!first || entity.type.definition.abstract)
    return refuse(node.target, `INSERT into ${entity.type.name}`, 'it is abstract');
  const skipConflicts = node.conflict !== undefined;
  if (node.conflict && (tables.length > 1 || !/^(on\s+conflict\s+)?do\s+nothing$/i.test(node.conflict.text.trim()))) {
    refuse(
      node.conflict,
      'This form of ON CONFLICT',
      'only ON CONFLICT DO NOTHING on an entity with one table is translated',
    );
  }
  const fields = (node.fields.kind === 'ValueList' ? node.fields.items : []).map((field) =>
    writtenAttribute(context, entity, field),
  );
  const given = fields.flatMap(columnsOf);
  if (new Set(given).size < given.length) refuse(node.fields, 'An INSERT that names a column twice');
  const implied = impliedValues(entity, given);
  const columns = [...given, ...implied.keys()];
  const rows = rowsOf(context, node, fields, [...implied.values()]);
  if (tables.length === 1)
    return {
      statement: { kind: 'insert', table: first.name, columns: namesOf(columns), rows, skipConflicts },
      selected: false,
      tables,
    };

  const name = commonTableName(context.shared, 'inserted');
  const names = columns.map((_, at) => `c${at + 1}`);
  const inserts = tables.map((each): Insert => {
    const sourceOf = (own: Column) => entity.keyColumns[each.primaryKey.indexOf(own)] ?? own;
    const written = each.columns.filter((own) => columns.includes(sourceOf(own)));
    // Outside an INSERT, a column of nulls or strings is text.
    const values = written.map((own) =>
      cast(column(undefined, names[columns.indexOf(sourceOf(own))] ?? ''), own.type.name),
    );
    return { kind: 'insert', table: each.name, columns: namesOf(written), rows: select(values, { from: table(name) }) };
  });
  const steps = stepsOf(context, inserts.slice(0, -1));
  return {
    statement: { kind: 'with', tables: [{ name, columns: names, body: rows }, ...steps], body: inserts.at(-1) ?? rows },
    selected: false,
    tables,
  };
}

/** What the statement leaves out and the provider fills in. */
function impliedValues(entity: EntityMapping, given: readonly Column[]): Map<Column, Sql> {
  const {
    discriminator,
    generator,
    keyColumns: [key],
    tables: [first, second],
  } = entity;
  const implied = new Map<Column, Sql>();
  if (discriminator) implied.set(discriminator, string(discriminatorValue(entity)));
  // With several tables, each needs the same new id.
  if (generator && key && first && second) implied.set(key, nextId(generator, first, key));
  const version = entity.properties.get(versionAttribute(entity.type)?.name ?? '');
  if (version?.kind === 'basic')
    implied.set(
      version.column,
      isSqlNumber(version.scalar.sql) ? number(0) : { kind: 'keyword', word: 'LOCALTIMESTAMP' },
    );
  for (const each of given) implied.delete(each);
  return implied;
}

function rowsOf(
  context: Context,
  { source }: InsertStatement,
  fields: readonly Stored[],
  implied: readonly Sql[],
): Query {
  const models = fields.map(modelOfAttribute);
  const written = (values: readonly Value[]): Sql[] => {
    if (values.length !== fields.length) refuse(source, 'An INSERT with more or fewer values than attributes');
    return [
      ...fields.flatMap((field, at) => (values[at] ? writtenColumns(context, field, values[at], source) : [])),
      ...implied,
    ];
  };
  if (source.kind !== 'ValuesClause') {
    return context.query(source, models).build((_, values) => ({
      items: written(values).map((value) => ({ value })),
      positions: values.map((_, at) => at),
    }));
  }
  const lists = source.rows.filter((list) => list.kind === 'ValueList');
  return {
    kind: 'values',
    rows: lists.map(({ items }) => written(items.map((item, at) => context.value(item, models[at])))),
  };
}
