import type { Dataset, ParameterValues } from '../../../core/data/dataset.ts';
import type { GrammarId } from '../../../core/grammar/definitions.ts';
import { findSample } from '../../../core/samples/index.ts';
import type { Schema } from '../../../core/schema/format.ts';
import type { Workspace } from '../../store/workspace.ts';

export const WORKSPACE_VERSION = 1;

/** A workspace as autosave, files and links hold it. What is absent is as in `BLANK`, or else the sample's. */
export interface WorkspaceDocument {
  readonly version: typeof WORKSPACE_VERSION;
  readonly query?: string;
  readonly grammar?: GrammarId;
  readonly spring?: boolean;
  readonly parameters?: ParameterValues;
  readonly script?: string;
  /** The id of a sample. */
  readonly model?: string;
  /** Null sets the sample's schema aside and checks without one. */
  readonly schema?: Schema | null;
  readonly schemaDraft?: string;
  readonly data?: Dataset;
}

/** What absence means. It is part of the format, so unlike the page's defaults it can change only with the version. */
export const BLANK: Workspace = {
  query: '',
  grammar: 'jpa-3.2',
  spring: false,
  parameters: {},
  script: '',
  model: undefined,
  schema: undefined,
  schemaDraft: undefined,
  data: {},
};

/** What a document that names this model, and holds nothing else, stands for. */
function baseOf(model: string | undefined): Workspace {
  const sample = model === undefined ? undefined : findSample(model);
  return sample ? { ...BLANK, model, schema: sample.schema, data: sample.data } : BLANK;
}

export function toDocument(workspace: Workspace): WorkspaceDocument {
  const base = baseOf(workspace.model);
  const changed = <Key extends keyof Workspace>(key: Key) =>
    isSame(workspace[key], base[key]) ? undefined : workspace[key];
  return {
    version: WORKSPACE_VERSION,
    query: changed('query'),
    grammar: changed('grammar'),
    spring: changed('spring'),
    parameters: changed('parameters') && withExactNumbers(workspace.parameters),
    script: changed('script'),
    model: base.model,
    schema: base.schema && !workspace.schema ? null : changed('schema'),
    schemaDraft: changed('schemaDraft'),
    data: changed('data'),
  };
}

/** For a document that is known to be sound. What it leaves to a sample is that sample's own objects. */
export function fromDocument(document: WorkspaceDocument): Workspace {
  const base = baseOf(document.model);
  return {
    query: document.query ?? base.query,
    grammar: document.grammar ?? base.grammar,
    spring: document.spring ?? base.spring,
    parameters: document.parameters ?? base.parameters,
    script: document.script ?? base.script,
    model: base.model,
    schema: document.schema === null ? undefined : (document.schema ?? base.schema),
    schemaDraft: document.schemaDraft,
    data: document.data ?? base.data,
  };
}

/** Whether schema and data are a sample's, or absent, and so cost nothing to keep or to send. */
export function hasStockModel({ model, schema, data }: Workspace): boolean {
  const base = baseOf(model);
  return (!schema || isSame(schema, base.schema)) && (isSame(data, base.data) || isSame(data, BLANK.data));
}

/** An edit that was taken back leaves an equal copy, which may still go by the sample's id. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSame(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

/** JSON has neither `bigint` nor infinities, and a parameter given as text takes the type that the query asks for. */
function withExactNumbers(parameters: ParameterValues): ParameterValues {
  const needsText = (value: unknown) =>
    typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
  return JSON.parse(JSON.stringify(parameters, (_, value) => (needsText(value) ? String(value) : value)));
}
