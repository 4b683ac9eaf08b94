import { BASIC } from '../../schema/basic-types.ts';
import type { ResultSetMapping } from '../../schema/format.ts';
import { type Type, UNKNOWN } from '../../schema/types.ts';
import { toSqlText } from '../../sql/conversion.ts';
import { columnsOf, stateColumns } from '../../sql/mapping/columns.ts';
import type { Column } from '../../sql/mapping/types.ts';
import type { SqlValue } from '../../sql/parameters.ts';
import { scalarOf, UNKNOWN_SCALAR } from '../../sql/scalars.ts';
import type { EntityShape, Shape } from '../../sql/shapes.ts';
import type { SqlResult } from '../database/connection.ts';
import { raise, refuse } from './exceptions.ts';
import { dataOf } from './identity.ts';
import { layoutOf } from './layout.ts';
import { withLoader } from './loading.ts';
import { Entity } from './objects.ts';
import { type Bindings, pageOf, type QuerySource, type Rows, type Window } from './query-source.ts';
import { isMany } from './query-types.ts';
import { columnShape, readResult, TypedScalar } from './results.ts';
import type { Session } from './session.ts';

/** Strings, quoted names, comments and casts, in which nothing is a parameter; or a parameter, in the last groups. */
const PIECES = /'[^']*'|"[^"]*"|--.*|\/\*[\s\S]*?\*\/|\$(\w*)\$[\s\S]*?\$\1\$|::+|\?(\d*)|(?<![\w\]]):([a-z_]\w*)/gi;
const ISOLATION = /^\s*set\s+transaction\s+isolation\s+level\s+(read|repeatable|serializable)\b/i;
const TRANSACTION_CONTROL = /^\s*(begin|start|commit|end|rollback|abort|savepoint|release|prepare)\b/i;
const CHANGES = /\b(insert|update|delete|merge|into|share)\b/i;

/** What the rows of a native query become. Without either part, each column is a scalar. */
interface NativeResult {
  readonly type?: string | undefined;
  readonly mapping?: ResultSetMapping | undefined;
}

export class NativeSource implements QuerySource {
  readonly kind = 'native';
  readonly parameters = new Map<string, Type>();
  /** The text without its strings and comments. */
  readonly #code: string;

  constructor(
    private readonly session: Session,
    private readonly text: string,
    private readonly result: NativeResult,
  ) {
    this.#code = text.replace(PIECES, ' ');
    if (TRANSACTION_CONTROL.test(this.#code))
      refuse('Begin and end a transaction with em.getTransaction(), not with native SQL.');
    this.#replaceParameters((name) => {
      this.parameters.set(name, UNKNOWN);
      return '';
    });
  }

  check(): void {}

  async select(bindings: Bindings, window: Window): Promise<Rows> {
    const onlyReads = /^[\s(]*(select|with|values|table|show|explain)\b/i.test(this.#code) && !CHANGES.test(this.#code);
    const table = await this.session.send(this.#command(bindings), onlyReads ? 'read' : 'write');
    if (table.columns.length === 0)
      raise('PersistenceException', 'The statement gave no rows. Run it with executeUpdate().');
    const shapes = this.#shapesOf(table);
    return withLoader(this.session, async (loader) => ({
      names: table.columns.map(({ name }) => name),
      rows: pageOf(table.rows, window).map((row) => shapes.map((shape) => readResult(loader, shape, row, table))),
    }));
  }

  async update(bindings: Bindings): Promise<number> {
    const { session } = this;
    const level = ISOLATION.exec(this.#code)?.[1];
    if (!level || !session.transaction) return (await session.send(this.#command(bindings), 'write')).affected;
    if (session.transaction.hasRead || session.transaction.writes.length > 0)
      raise('PersistenceException', 'SET TRANSACTION ISOLATION LEVEL must come before any query.');
    session.transaction.keepsSnapshot = level.toLowerCase() !== 'read';
    session.report({ sql: this.text, values: [], rows: 0 });
    return 0;
  }

  #replaceParameters(replace: (name: string) => string): string {
    let position = 0;
    return this.text.replace(PIECES, (piece, _tag, number: string | undefined, name: string | undefined) =>
      number === undefined && name === undefined ? piece : replace(name ?? (number || String(++position))),
    );
  }

  #command(bindings: Bindings) {
    const values: SqlValue[] = [];
    const text = this.#replaceParameters((name) => {
      const value = bindings.get(name);
      return (isMany(value) ? [...value] : [value]).map((item) => `$${values.push(this.#sqlValue(item))}`).join(', ');
    });
    return { text, values };
  }

  /** Text goes without a type, so that PostgreSQL reads it as whatever its place asks for. */
  #sqlValue(value: unknown): SqlValue {
    if (value instanceof Entity) return this.#sqlValue(dataOf(this.session.mapping, value));
    const isWhole = typeof value === 'bigint' || Number.isInteger(value);
    const type =
      value instanceof TypedScalar ? value.type : typeof value === 'number' && !isWhole ? BASIC.BigDecimal : undefined;
    const scalar = type?.kind === 'basic' && type.family !== 'string' ? scalarOf(type) : UNKNOWN_SCALAR;
    return { text: toSqlText(scalar, value instanceof TypedScalar ? value.value : value), type: scalar.sql };
  }

  #shapesOf(table: SqlResult): Shape[] {
    const { type, mapping } = this.result;
    const { metamodel } = this.session.mapping;
    const named = (name: string) => columnShape(table, positionOf(table, name) ?? missingColumn(name));
    if (mapping) {
      const { entities = [], classes = [], columns = [] } = mapping;
      const constructed = classes.map(({ type: name, columns: args }): Shape => {
        const target = metamodel.resolve(name);
        return { kind: 'new', className: 'className' in target ? target.className : name, args: args.map(named) };
      });
      return [
        ...entities.map((entity) => this.#entityShape(table, entity.type, entity.fields)),
        ...constructed,
        ...columns.map(named),
      ];
    }
    const target = metamodel.resolve(type ?? '');
    const columns = table.columns.map((_, at) => columnShape(table, at));
    if (target.kind === 'entity') return [this.#entityShape(table, target.name)];
    if (target.kind === 'class') return [{ kind: 'new', className: target.className, args: columns }];
    return target.kind === 'basic' && columns.length === 1
      ? [{ kind: 'scalar', at: 0, scalar: scalarOf(target) }]
      : columns;
  }

  #entityShape(table: SqlResult, name: string, fields: readonly { name: string; column: string }[] = []): EntityShape {
    const entity = this.session.entityNamed(name);
    const leaves = layoutOf(entity).columns;
    const aliases = new Map(
      fields.flatMap((field) =>
        leaves
          .filter((leaf) => leaf.name === field.name)
          .map(({ property }) => [columnsOf(property)[0], field.column] as const),
      ),
    );
    const find = (column: Column) => positionOf(table, aliases.get(column) ?? column.name);
    const columns = new Map(stateColumns(entity).map((column) => [column, find(column) ?? -1]));
    const absent = leaves.flatMap(({ property }) => columnsOf(property)).find((column) => columns.get(column) === -1);
    if (absent) missingColumn(absent.name);
    return { kind: 'entity', entity, typeAt: entity.discriminator && find(entity.discriminator), columns };
  }
}

function positionOf({ columns }: SqlResult, name: string): number | undefined {
  const at = columns.findIndex((column) => column.name.toLowerCase() === name.toLowerCase());
  return at < 0 ? undefined : at;
}

function missingColumn(name: string): never {
  return raise('PersistenceException', `The native query must select the column ${name}, which its result needs.`);
}
