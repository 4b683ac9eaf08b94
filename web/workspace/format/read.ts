import type { Dataset, ParameterValues } from '../../../core/data/dataset.ts';
import { MAX_ROWS } from '../../../core/data/limits.ts';
import { GRAMMAR_IDS } from '../../../core/grammar/availability.ts';
import type { GrammarId } from '../../../core/grammar/definitions.ts';
import { findSample, SAMPLES } from '../../../core/samples/index.ts';
import type { Schema } from '../../../core/schema/format.ts';
import { readSchema } from '../../../core/schema/read.ts';
import { pathText } from '../../../core/schema/schema-problem.ts';
import { countOf, excerpt, listOf } from '../../../core/wording.ts';
import type { Workspace } from '../../store/workspace.ts';
import { fromDocument, WORKSPACE_VERSION } from './document.ts';
import { MAX_VALUE_DEPTH } from './limits.ts';

/** Why a link, a file or stored work cannot be opened, in words for the user. */
export class Unreadable extends Error {}

type Json = Readonly<Record<string, unknown>>;

/** By the version that they read. Each gives the next version, and is kept for good. */
const MIGRATIONS = new Map<unknown, (older: Json) => Json>();

const NEWER = 'It was made by a newer release of the playground. Reload the page to update, then open it again.';

/** Reads JSON that the playground wrote itself, in which every number fits a double. */
export function readWorkspaceJson(text: string): Workspace {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new Unreadable('Its content is damaged: it is not complete JSON.');
  }
  return readWorkspace(value);
}

/**
 * Checks an untrusted document, and throws `Unreadable`. Work in progress has to open, so whether schema and data are
 * consistent is left to the panes that can put them right.
 */
export function readWorkspace(value: unknown): Workspace {
  const document = currentVersionOf(value);
  const read = <Part>(key: string, reader: (value: unknown, key: string) => Part) =>
    document[key] === undefined || document[key] === null ? undefined : reader(document[key], key);
  return fromDocument({
    version: WORKSPACE_VERSION,
    model: read('model', readModel),
    query: read('query', readText),
    grammar: read('grammar', readGrammar),
    spring: read('spring', readFlag),
    parameters: read('parameters', readParameters),
    script: read('script', readText),
    schema: document.schema === null ? null : read('schema', readOwnSchema),
    schemaDraft: read('schemaDraft', readText),
    data: read('data', readData),
  });
}

const KEYS = ['query', 'grammar', 'spring', 'parameters', 'script', 'model', 'schema', 'schemaDraft', 'data'];

function currentVersionOf(value: unknown): Json {
  if (!isObject(value)) throw new Unreadable('It is not a workspace, which is a JSON object with a "version".');
  if ('entities' in value)
    throw new Unreadable('It is a schema, not a workspace. Paste it in the JSON view of Schema.');
  const migration = MIGRATIONS.get(value.version);
  if (migration) return currentVersionOf(migration(value));
  if (typeof value.version === 'number' && value.version > WORKSPACE_VERSION) throw new Unreadable(NEWER);
  if (value.version !== WORKSPACE_VERSION) {
    throw new Unreadable(`It is not a workspace: it lacks "version": ${WORKSPACE_VERSION}, as a number.`);
  }
  // Passing over a misspelt key would lose its content without a word.
  const unknown = Object.keys(value).find((key) => key !== 'version' && !KEYS.includes(key));
  if (unknown !== undefined) throw new Unreadable(`A workspace has no ${quote(unknown)}, only ${listOf(KEYS, 'and')}.`);
  return value;
}

function readText(value: unknown, key: string): string {
  if (typeof value !== 'string') throw new Unreadable(`"${key}" must be text.`);
  return value;
}

function readId(value: unknown, key: string): string {
  return readText(value, key).trim().toLowerCase();
}

function readFlag(value: unknown, key: string): boolean {
  if (typeof value !== 'boolean') throw new Unreadable(`"${key}" must be true or false.`);
  return value;
}

function readGrammar(value: unknown, key: string): GrammarId {
  const text = readId(value, key);
  const grammar = GRAMMAR_IDS.find((id) => id === text);
  if (!grammar) throw new Unreadable(`This release has no grammar ${quote(text)}, only ${listOf(GRAMMAR_IDS, 'and')}.`);
  return grammar;
}

function readModel(value: unknown, key: string): string {
  const id = readId(value, key);
  if (findSample(id)) return id;
  throw new Unreadable(`This release has no sample model ${quote(id)}, only ${listOf(Object.keys(SAMPLES), 'and')}.`);
}

function readOwnSchema(value: unknown): Schema {
  const { schema, problems } = readSchema(value);
  if (schema) return schema;
  const [problem] = problems;
  if (problem?.code === 'schema-newer-version') throw new Unreadable(NEWER);
  const place = problem?.path.length ? ` at ${pathText(problem.path).slice(0, 200)}` : '';
  throw new Unreadable(`Its schema has a fault${place}: ${problem?.message}`);
}

function readParameters(value: unknown, key: string): ParameterValues {
  if (!isObject(value)) throw new Unreadable('"parameters" must be an object with a value for each name.');
  checkDepth(value, key);
  return value as ParameterValues;
}

function readData(value: unknown, key: string): Dataset {
  const tables = isObject(value) ? Object.values(value) : [undefined];
  if (!tables.every((rows) => Array.isArray(rows)) || !tables.every((rows) => rows.every(isObject))) {
    throw new Unreadable('"data" must be an object with a list of rows for each entity.');
  }
  const total = tables.reduce((sum, rows) => sum + rows.length, 0);
  if (total > MAX_ROWS) {
    throw new Unreadable(`Its data has ${countOf(total, 'row')}, and the limit is ${countOf(MAX_ROWS, 'row')}.`);
  }
  checkDepth(value, key);
  return value as Dataset;
}

function checkDepth(value: unknown, key: string, depth = 0): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > MAX_VALUE_DEPTH) throw new Unreadable(`"${key}" nests more than ${MAX_VALUE_DEPTH} deep, the limit.`);
  for (const part of Object.values(value)) checkDepth(part, key, depth + 1);
}

export function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function quote(text: string): string {
  return `"${excerpt(text, { start: 0, end: text.length })}"`;
}
