import type { Dataset } from '../../core/data/dataset.ts';
import { findSample } from '../../core/samples/index.ts';
import { catalogOf } from '../../core/schema/catalog.ts';
import { EMPTY_SCHEMA } from '../../core/schema/edit.ts';
import type { Schema } from '../../core/schema/format.ts';
import { renameDefinition, reverseRename, type SchemaRename } from '../../core/schema/rename.ts';
import { replaceQueries } from '../../core/schema/update.ts';
import type { Workspace } from '../store/workspace.ts';
import { languageService } from '../workers/client.ts';
import { type Step, snapshotOf } from './history.ts';

export const schemaService = languageService<typeof import('./service.ts')>('schema');

export interface SchemaEdit {
  /** Reads on from "Undo": `rename Employee`. */
  readonly label: string;
  /** Made first, in order, in the schema and in the queries. */
  readonly renames?: readonly SchemaRename[];
  readonly change: (renamed: Schema) => Schema;
}

/** An edit that is worked out but not yet made. */
export interface Plan extends Step {
  /** What the data would suffer, a sentence each. */
  readonly losses: readonly string[];
}

export async function planEdit(workspace: Workspace, { label, renames = [], change }: SchemaEdit): Promise<Plan> {
  const before = snapshotOf(workspace);
  const renamed = await renameAll(workspace, renames);
  const schema = change(renamed.schema);
  const { data, losses } = await migrate(workspace, schema, renames);
  return {
    label,
    renames,
    losses,
    before,
    after: { ...before, ...renamed, schema, schemaDraft: undefined, data, model: originOf(schema, workspace.model) },
  };
}

/** The query and the data go back exactly, unless they have been edited since: then those edits are carried back. */
export async function planReversal(workspace: Workspace, { label, before, after, ...step }: Step): Promise<Plan> {
  const renames = step.renames.map(reverseRename).reverse();
  const isUntouched = workspace.query === after.query && workspace.parameters === after.parameters;
  const { query, parameters } = isUntouched ? before : await renameAll(workspace, renames);
  const { data, losses } =
    workspace.data === after.data
      ? { data: before.data, losses: [] }
      : await migrate(workspace, before.schema ?? EMPTY_SCHEMA, renames);
  return { label, renames, losses, before: snapshotOf(workspace), after: { ...before, query, parameters, data } };
}

/** A schema that has none of a sample's entities left is no longer an edit of that sample. */
function originOf(schema: Schema, model: string | undefined): string | undefined {
  const entities = findSample(model ?? '')?.schema.entities ?? [];
  return entities.some(({ name }) => catalogOf(schema).find(name)) ? model : undefined;
}

async function renameAll(workspace: Workspace, renames: readonly SchemaRename[]) {
  let { schema = EMPTY_SCHEMA, query, parameters } = workspace;
  for (const rename of renames) {
    const carried = await schemaService({ ...workspace, schema }).carryRename(rename, query, parameters);
    schema = replaceQueries(renameDefinition(schema, rename), carried.namedQueries);
    ({ query, parameters } = carried);
  }
  return { schema, query, parameters };
}

async function migrate(
  workspace: Workspace,
  to: Schema,
  renames: readonly SchemaRename[],
): Promise<{ data: Dataset; losses: string[] }> {
  if (Object.keys(workspace.data).length === 0) return { data: workspace.data, losses: [] };
  const { data = workspace.data, losses } = await schemaService(workspace).migrate(workspace.data, to, renames);
  return { data, losses };
}
