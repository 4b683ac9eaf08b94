import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { analyze } from '../../analysis/analyze.ts';
import { type Cell, isRow, type Value } from '../../data/dataset.ts';
import { type Database, openDatabase, type RunOptions } from '../../runtime/index.ts';
import type { InheritanceStrategy } from '../../schema/format.ts';
import { translate } from '../translate/translate.ts';
import { FLEET_DATA, fleetSchema, STRATEGIES } from './fleet.ts';

/** A cell in few characters: `Car#1`, `{If, Driver#1}`, `null`. */
function brief(cell: Cell): string {
  if (typeof cell !== 'object' || cell === null) return String(cell);
  if ('entity' in cell) return `${cell.entity}#${briefId(cell.id)}`;
  if ('embeddable' in cell) return `{${Object.values(cell.embeddable).map(brief).join(', ')}}`;
  if ('type' in cell) return `${cell.type}.class`;
  return 'key' in cell ? `${brief(cell.key)}=${brief(cell.value)}` : `${cell.new}(${cell.args.map(brief).join(', ')})`;
}

function briefId(id: Value | undefined): string {
  return isRow(id) ? Object.values(id).map(briefId).join('/') : String(id);
}

/** Rows with ` | ` between them, sorted unless the query ends with an ORDER BY. */
export async function rowsOf(database: Database, query: string, options?: RunOptions): Promise<string> {
  const { rows = [] } = await database.run(query, options);
  const lines = rows.map((row) => row.map(brief).join(' '));
  return (/ORDER (SIBLINGS )?BY [^()]*(\([^()]*\)[^()]*)*$/.test(query) ? lines : lines.sort()).join(' | ');
}

/** Runs the tests on the fleet under each inheritance strategy. */
export function onEachStrategy(define: (database: () => Database) => void): void {
  let database: Database;
  beforeAll(async () => {
    database = await openDatabase({ schema: { version: 1, entities: [] } });
  });
  afterAll(() => database.close());
  describe.each(STRATEGIES)('%s', (strategy) => {
    beforeAll(() => database.load({ schema: fleetSchema(strategy), data: FLEET_DATA }));
    define(() => database);
  });
}

type RowCase = readonly [query: string, rows: string, params?: RunOptions['params']];

export function testRows(
  database: () => Database,
  topics: Record<string, readonly RowCase[]>,
  options: RunOptions = {},
): void {
  for (const [topic, cases] of Object.entries(topics)) {
    describe(topic, () => {
      for (const [query, rows, params] of cases) {
        test(query, async () => expect(await rowsOf(database(), query, { ...options, params })).toBe(rows));
      }
    });
  }
}

export function translated(query: string, options: RunOptions & { strategy?: InheritanceStrategy } = {}) {
  return translate(analyze(query, { schema: fleetSchema(options.strategy ?? 'singleTable'), ...options }));
}
