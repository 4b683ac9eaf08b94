import { idAttributes, rootOf, withSubtypes } from '../schema/hierarchy.ts';
import type { Metamodel } from '../schema/metamodel.ts';
import type { EntityType } from '../schema/types.ts';
import { looksBinary } from '../text/decode.ts';
import { readRows } from './check.ts';
import { Ambiguity, type Choice, type Conventions } from './csv/conventions.ts';
import { type ImportProblem, readCsv } from './csv/read.ts';
import { type Dataset, rowsOf } from './dataset.ts';
import { readText } from './encoding.ts';
import { checkIntegrity } from './integrity.ts';
import { parseExactJson } from './json.ts';
import { idOf, rowFinder } from './keys.ts';
import { concreteEntities } from './layout.ts';
import { FILE_TOO_LARGE, MAX_FILE_BYTES, MAX_PROBLEMS } from './limits.ts';
import { type DataProblem, Refusal } from './problem.ts';
import { type Loss, repairDataset } from './repair.ts';
import { isRecord } from './untrusted.ts';

type ImportMode = 'replace' | 'append';

export interface ImportRequest {
  readonly content: Uint8Array | string;
  /** Takes a CSV file's rows, or those of a JSON array. A JSON object names its own entities. */
  readonly entity: EntityType;
  /** What becomes of the rows that the file's entities have now. Default: they stay, unless the file repeats one's id. */
  readonly mode?: ImportMode;
  readonly conventions?: Conventions;
}

export type ImportResult =
  | { readonly ok: false; readonly mode?: ImportMode; readonly problems: readonly ImportProblem[] }
  | {
      readonly ok: true;
      readonly mode: ImportMode;
      readonly data: Dataset;
      /** The rows read, by entity. */
      readonly counts: ReadonlyMap<string, number>;
      readonly losses: readonly Loss[];
    };

interface Incoming {
  readonly rows: ReadonlyMap<string, readonly unknown[]>;
  readonly problems: readonly ImportProblem[];
  placeOf(entity: string, index: number, attribute: string): string;
}

/** Reads a CSV or JSON file into a dataset, all of it or nothing. */
export function importData(metamodel: Metamodel, current: Dataset, request: ImportRequest): ImportResult {
  const incoming = readFile(request);
  if (incoming.problems.length > 0) return { ok: false, problems: incoming.problems };

  const mode = request.mode ?? (repeatsAnId(metamodel, current, incoming) ? 'replace' : 'append');
  const kept = (name: string) => (mode === 'append' || !incoming.rows.has(name) ? rowsOf(current, name) : []);
  const merged = new Map<string, readonly unknown[]>(Object.entries(current));
  for (const [name, rows] of incoming.rows) merged.set(name, [...kept(name), ...rows]);
  for (const name of incoming.rows.keys()) numberRows(metamodel.entities.get(name), merged);

  const problems: ImportProblem[] = [];
  let dangling = false;
  const report = (problem: DataProblem) => {
    if (problem.dangling && request.conventions?.danglingReferences) return;
    if (problems.length >= MAX_PROBLEMS) return;
    const { entity = '', row = -1, attribute, reason } = problem;
    const index = row - kept(entity).length;
    const message = index >= 0 ? `${incoming.placeOf(entity, index, attribute)}: ${reason}` : problem.message;
    const drop = { label: 'Drop references to absent rows', conventions: { danglingReferences: 'drop' } } as const;
    problems.push({ message, choices: problem.dangling && !dangling ? [drop] : [] });
    dangling ||= problem.dangling === true;
  };
  const data = readRows(metamodel, Object.fromEntries(merged), report);
  if (problems.length === 0) checkIntegrity(metamodel, data, report);
  if (problems.length > 0) return { ok: false, mode, problems };

  const counts = new Map([...incoming.rows].map(([name, rows]) => [name, rows.length]));
  const salvage = request.conventions?.danglingReferences ? repairDataset(metamodel, data) : { data, losses: [] };
  return { ok: true, mode, counts, ...salvage };
}

function repeatsAnId(metamodel: Metamodel, current: Dataset, incoming: Incoming): boolean {
  const find = rowFinder(metamodel, current);
  const data = readRows(metamodel, Object.fromEntries(incoming.rows), () => {});
  return concreteEntities(metamodel).some((entity) =>
    rowsOf(data, entity.name).some((row) => find(entity, idOf(entity, row))?.entity === entity),
  );
}

function readFile({ content, entity, conventions = {} }: ImportRequest): Incoming {
  if (content.length > MAX_FILE_BYTES) return refused(FILE_TOO_LARGE);
  const text = typeof content === 'string' ? content : readText(content, conventions);
  if (text instanceof Ambiguity) return refused(text.reason, text.choices);
  if (looksBinary(text))
    return refused('This is not a text file in UTF-8, UTF-16 or Windows-1252. Save a workbook as CSV first.');
  if (/^\s*(\{|\[\s*[[{\]]|\/[/*])/.test(text)) return readJson(text, entity);
  const { rows, problems, placeOf } = readCsv(entity, text, conventions);
  return {
    rows: new Map([[entity.name, rows]]),
    problems,
    placeOf: (_, index, attribute) => placeOf(index, attribute),
  };
}

function readJson(text: string, entity: EntityType): Incoming {
  const parsed = parseExactJson(text);
  if (parsed instanceof Refusal) return refused(parsed.reason);
  const rows = new Map<string, readonly unknown[]>();
  for (const [name, list] of isRecord(parsed) ? Object.entries(parsed) : [[entity.name, parsed] as const]) {
    if (!Array.isArray(list))
      return refused(`"${name}" is not an array of rows. The file must look like { "${entity.name}": [{ … }] }.`);
    rows.set(name, list);
  }
  if (rows.size === 0) return refused('The file names no entity.');
  const placeOf = (name: string, index: number, attribute: string) =>
    [name, `row ${index + 1}`, attribute].filter(Boolean).join(', ');
  return { rows, problems: [], placeOf };
}

function refused(message: string, choices: readonly Choice[] = []): Incoming {
  return { rows: new Map(), problems: [{ message, choices }], placeOf: () => '' };
}

/** Gives rows that lack a generated id the next ones of their hierarchy, as the database would. */
function numberRows(entity: EntityType | undefined, rows: Map<string, readonly unknown[]>): void {
  const [id, ...more] = entity ? idAttributes(entity) : [];
  if (!entity || !id?.definition.generated || more.length > 0) return;
  const idIn = (row: unknown) => (isRecord(row) && Object.hasOwn(row, id.name) ? row[id.name] : null) ?? null;
  let highest = 0n;
  for (const row of withSubtypes(rootOf(entity)).flatMap(({ name }) => rows.get(name) ?? [])) {
    const text = String(idIn(row));
    if (/^\d{1,40}$/.test(text) && BigInt(text) > highest) highest = BigInt(text);
  }
  const numeric = id.type.kind === 'basic' && id.type.family === 'number';
  const next = () => (numeric ? String(++highest) : crypto.randomUUID());
  rows.set(
    entity.name,
    (rows.get(entity.name) ?? []).map((row) =>
      isRecord(row) && idIn(row) === null ? { ...row, [id.name]: next() } : row,
    ),
  );
}
