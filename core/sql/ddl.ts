import type { Column, Generator, Mapping, Table } from './mapping/types.ts';
import { quoteName, storedName } from './names.ts';
import { call, string } from './tree/build.ts';
import type { ColumnDefinition, Definition, Sql, Statement } from './tree/nodes.ts';
import { printSql } from './tree/print.ts';

/** The statements that create the mapping's tables, as a script that starts with its notes as comments. */
export function ddlOf(mapping: Mapping): string {
  const notes = mapping.notes.map((note) => `-- ${note.replace(/\s+/g, ' ')}\n`).join('');
  return `${notes}${notes && '\n'}${script([...tableDefinitions(mapping), ...foreignKeyDefinitions(mapping)])}`;
}

export function script(statements: readonly Statement[]): string {
  return statements.map((statement) => `${printSql(statement).text};`).join('\n\n');
}

export function tableDefinitions({ entities, tables }: Mapping): Definition[] {
  const generators = new Map<Column, Generator>();
  for (const { generator, keyColumns } of entities) {
    if (generator && keyColumns[0]) generators.set(keyColumns[0], generator);
  }
  const sequences = [...generators.values()].flatMap((generator): Definition[] =>
    generator.kind === 'sequence' ? [{ kind: 'createSequence', name: generator.name }] : [],
  );
  return [...sequences, ...tables.map((table) => createTable(table, generators))];
}

/** Apart from the tables, since they may refer to each other in a circle. */
export function foreignKeyDefinitions({ tables }: Mapping): Definition[] {
  return tables.flatMap((table) =>
    table.foreignKeys.map(
      ({ name, columns, target }): Definition => ({
        kind: 'addForeignKey',
        table: table.name,
        name,
        columns: namesOf(columns),
        target: target.name,
        referenced: namesOf(target.primaryKey),
      }),
    ),
  );
}

export function namesOf(columns: readonly Column[]): string[] {
  return columns.map(({ name }) => name);
}

/** The name of the sequence behind a generated id, as `nextval` and `setval` take it. */
export function sequenceOf(generator: Generator, table: Table, column: Column): Sql {
  if (generator.kind === 'sequence') return string(quoteName(generator.name));
  return call('pg_get_serial_sequence', string(quoteName(table.name)), string(storedName(column.name)));
}

/** A fresh id. */
export function nextId(generator: Generator, table: Table, column: Column): Sql {
  return generator.kind === 'uuid' ? call('gen_random_uuid') : call('nextval', sequenceOf(generator, table, column));
}

function createTable(table: Table, generators: ReadonlyMap<Column, Generator>): Definition {
  const columns = table.columns.map((column): ColumnDefinition => {
    const generator = generators.get(column);
    const initial = generator && (generator.kind === 'identity' ? 'identity' : nextId(generator, table, column));
    return {
      name: column.name,
      type: column.type,
      notNull: !column.nullable || table.primaryKey.includes(column),
      default: initial,
    };
  });
  const keys = new Map(table.uniques.map(namesOf).map((names) => [JSON.stringify(names), names]));
  const primaryKey = namesOf(table.primaryKey);
  keys.delete(JSON.stringify(primaryKey));
  return { kind: 'createTable', name: table.name, columns, primaryKey, uniques: [...keys.values()] };
}
