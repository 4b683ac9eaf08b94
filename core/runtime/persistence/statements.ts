import type { SqlText } from '../../sql/conversion.ts';
import type { Column, Table } from '../../sql/mapping/types.ts';
import { and, binary, bound, column, isNull, select, table } from '../../sql/tree/build.ts';
import type { Sql, Statement } from '../../sql/tree/nodes.ts';

type Cells = Iterable<readonly [Column, SqlText]>;

export function paired(columns: readonly Column[], texts: readonly SqlText[]): [Column, SqlText][] {
  return columns.map((key, at) => [key, texts[at] ?? null]);
}

function matching(cells: Cells): Sql {
  const tests = [...cells].map(([{ name }, text]) => {
    const operand = column(undefined, name);
    return text === null ? isNull(operand) : binary(operand, '=', bound(text));
  });
  return and(...tests);
}

export function insertRow(into: Table, cells: Cells): Statement {
  const given = [...cells];
  const rows = { kind: 'values', rows: [given.map(([, text]) => bound(text))] } as const;
  return { kind: 'insert', table: into.name, columns: given.map(([{ name }]) => name), rows };
}

export function updateRows({ name }: Table, cells: Cells, where: Cells): Statement {
  const set = [...cells].map(([target, text]) => ({ column: target.name, value: bound(text) }));
  return { kind: 'update', table: table(name), set, where: matching(where) };
}

export function deleteRows({ name }: Table, where: Cells): Statement {
  return { kind: 'delete', table: table(name), where: matching(where) };
}

export function selectRows({ name }: Table, wanted: readonly Column[], where: Cells): Statement {
  return select(
    wanted.map((each) => column(undefined, each.name)),
    { from: table(name), where: matching(where) },
  );
}
