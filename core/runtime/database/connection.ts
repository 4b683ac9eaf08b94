import { messages, PGlite, protocol } from '@electric-sql/pglite';
import type { SqlText } from '../../sql/conversion.ts';
import type { Mapping } from '../../sql/mapping/types.ts';
import { bindSlots, type SqlValue } from '../../sql/parameters.ts';
import type { SqlTypeName } from '../../sql/scalars.ts';
import type { Statement } from '../../sql/tree/nodes.ts';
import { printSql } from '../../sql/tree/print.ts';
import { INITDB_OPTIONS, readDataFolder, SETTINGS } from './data-folder.ts';
import { RunError } from './errors.ts';
import { explainError } from './explain-error.ts';

/** PGlite's files, under the names of its options. The two modules are compiled WebAssembly. */
export interface DatabaseFiles {
  readonly pgliteWasmModule?: object;
  readonly initdbWasmModule?: object;
  readonly fsBundle?: Blob;
  readonly loadDataDir?: Blob;
}

export interface SqlResult {
  readonly columns: readonly { readonly name: string; readonly type: SqlTypeName | undefined }[];
  /** Every value as PostgreSQL spells it: see `fromSqlText`. */
  readonly rows: readonly (readonly SqlText[])[];
  /** The rows that an INSERT, UPDATE or DELETE wrote. */
  readonly affected: number;
  /** Whether there were more rows than `maxRows`. */
  readonly truncated: boolean;
}

/** The protocol counts a statement's values in 16 bits. */
const MAX_BOUND_VALUES = 32_767;

/** PostgreSQL's fixed ids of each type and of its array. */
const OIDS: Record<SqlTypeName, readonly [number, number]> = {
  boolean: [16, 1000],
  bytea: [17, 1001],
  bigint: [20, 1016],
  smallint: [21, 1005],
  integer: [23, 1007],
  text: [25, 1009],
  'double precision': [701, 1022],
  varchar: [1043, 1015],
  date: [1082, 1182],
  time: [1083, 1183],
  timestamp: [1114, 1115],
  timestamptz: [1184, 1185],
  interval: [1186, 1187],
  timetz: [1266, 1270],
  numeric: [1700, 1231],
  uuid: [2950, 2951],
};
const REAL_OID = 700;
const TYPES_BY_OID = new Map<number, SqlTypeName>([
  ...Object.entries(OIDS).map(([name, [oid]]) => [oid, name as SqlTypeName] as const),
  [REAL_OID, 'double precision'],
]);

const DATA_COMMANDS = /^(SELECT|INSERT|UPDATE|DELETE|MERGE|BEGIN|COMMIT|ROLLBACK|SAVEPOINT|RELEASE|LOCK)\b/;

/** The one connection. It speaks PostgreSQL's protocol itself, to keep values as text and to stop after some rows. */
export class Connection {
  /** The model that errors are told in terms of. */
  mapping: Mapping | undefined;
  /** Set by any statement that may have changed tables or settings, and not only rows. */
  altered = false;
  /** Set when PostgreSQL is in a state that only a restart ends. */
  broken = false;
  readonly #pglite: PGlite;

  private constructor(pglite: PGlite) {
    this.#pglite = pglite;
  }

  static async start(files: DatabaseFiles = {}): Promise<Connection> {
    const loadDataDir = files.loadDataDir ?? (await readDataFolder());
    return new Connection(await PGlite.create({ ...INITDB_OPTIONS, ...files, loadDataDir, postgresqlconf: SETTINGS }));
  }

  get inTransaction(): boolean {
    return this.#pglite.isInTransaction();
  }

  /** Runs a tree whose parameters are all `bound` values. */
  execute(statement: Statement): Promise<SqlResult> {
    const { text, slots } = printSql(statement);
    return this.query(text, bindSlots(slots));
  }

  /** Runs one statement. Throws a `RunError`. */
  async query(sql: string, values: readonly SqlValue[] = [], maxRows = Number.POSITIVE_INFINITY): Promise<SqlResult> {
    if (values.length > MAX_BOUND_VALUES) {
      throw new RunError(
        'query',
        `A statement takes at most ${MAX_BOUND_VALUES} parameters. Pass a list as one: IN :ids.`,
      );
    }
    const { serialize } = protocol;
    const types = values.map(({ type, list }) => (type ? OIDS[type][list ? 1 : 0] : 0));
    const answers = await this.#send(sql, [
      serialize.parse({ text: wellFormed(sql), types }),
      serialize.bind({ values: values.map(({ text }) => text && wellFormed(text)) }),
      serialize.describe({ type: 'P' }),
      serialize.execute({ rows: maxRows < 2 ** 31 - 1 ? maxRows + 1 : 0 }),
      serialize.sync(),
    ]);
    return resultOf(answers, maxRows);
  }

  /** Runs statements that are separated by semicolons, as one transaction unless they say otherwise. */
  async script(sql: string): Promise<void> {
    await this.#send(sql, [protocol.serialize.query(sql)]);
  }

  /** Runs a `COPY ... FROM '/dev/blob'`. */
  async copy(sql: string, text: Blob): Promise<void> {
    await this.#pglite.exec(sql, { blob: text }).catch((error: unknown) => this.#fail(error, sql));
  }

  close(): Promise<void> {
    return this.#pglite.close();
  }

  async #send(sql: string, parts: readonly Uint8Array[]): Promise<readonly messages.BackendMessage[]> {
    if (sql.includes('\0')) throw new RunError('query', 'PostgreSQL cannot read the character U+0000.');
    const request = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
    parts.reduce((offset, part) => {
      request.set(part, offset);
      return offset + part.length;
    }, 0);
    const answers = await this.#pglite.execProtocolStream(request).catch((error: unknown) => this.#fail(error, sql));
    const commands = answers.filter((answer) => answer instanceof messages.CommandCompleteMessage);
    this.altered ||= commands.some(({ text }) => !DATA_COMMANDS.test(text));
    if (commands.length === 0 && !answers.some(({ name }) => name === 'portalSuspended' || name === 'emptyQuery')) {
      this.#overflow(sql);
    }
    return answers;
  }

  /** When JavaScript's stack runs out, PGlite drops the step silently: no answer comes, or the next step misses its statement. */
  #overflow(sql: string): never {
    this.broken = true;
    throw new RunError(
      'database',
      'The statement is too large for PostgreSQL, which starts again with the original data.',
      { sql },
    );
  }

  #fail(error: unknown, sql: string): never {
    if (!(error instanceof messages.DatabaseError)) throw error;
    if (error.code === '24000' || error.code === '26000') this.#overflow(sql);
    const databaseMessage = [error.message, error.detail].filter(Boolean).join('. ');
    throw new RunError('database', explainError(error, this.mapping), { code: error.code, sql, databaseMessage });
  }
}

function resultOf(answers: readonly messages.BackendMessage[], maxRows: number): SqlResult {
  const rows: SqlText[][] = [];
  let columns: SqlResult['columns'] = [];
  let affected = 0;
  for (const answer of answers) {
    if (answer instanceof messages.DataRowMessage) rows.push(answer.fields);
    else if (answer instanceof messages.RowDescriptionMessage) {
      columns = answer.fields.map(({ name, dataTypeID }) => ({ name, type: TYPES_BY_OID.get(dataTypeID) }));
    } else if (answer instanceof messages.CommandCompleteMessage) {
      affected = Number(/^(?:INSERT \d+|UPDATE|DELETE|MERGE) (\d+)$/.exec(answer.text)?.[1] ?? 0);
    }
  }
  const truncated = rows.length > maxRows;
  return { columns, rows: truncated ? rows.slice(0, maxRows) : rows, affected, truncated };
}

/** Half of a surrogate pair has no UTF-8, and PGlite would miscount the bytes of its replacement. */
function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd');
}
