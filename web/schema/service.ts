import { renameInQuery } from '../../core/assist/schema-rename.ts';
import type { Dataset, ParameterValues } from '../../core/data/dataset.ts';
import { migrateDataset } from '../../core/data/migrate.ts';
import { guessRenames } from '../../core/data/renames.ts';
import { applyEdits } from '../../core/problem.ts';
import { blockingErrors } from '../../core/schema/check.ts';
import { EMPTY_SCHEMA } from '../../core/schema/edit.ts';
import type { Schema } from '../../core/schema/format.ts';
import { readSchemaJson, type SchemaTextProblem } from '../../core/schema/json.ts';
import { suggestInJson } from '../../core/schema/json-suggestions.ts';
import { metamodelOf } from '../../core/schema/metamodel.ts';
import { printSchema } from '../../core/schema/print.ts';
import { readSchema } from '../../core/schema/read.ts';
import { renameDefinition, reverseRename, type SchemaRename } from '../../core/schema/rename.ts';
import { renamedParameters, renamedQueries } from '../../core/schema/rename-queries.ts';
import { replaceQueries } from '../../core/schema/update.ts';
import { entitiesUsed } from '../../core/schema/usage.ts';
import type { ServiceContext } from '../workers/context.ts';

/** Carries data from the context's schema to another. `data` is absent when it needs no change. */
export function migrate(
  { options }: ServiceContext,
  data: Dataset,
  to: Schema,
  renames: readonly SchemaRename[] | undefined,
) {
  const migrated = migrateDataset(data, options.schema ?? EMPTY_SCHEMA, to, renames);
  const isSame = JSON.stringify(migrated.data) === JSON.stringify(data);
  return { data: isSame ? undefined : migrated.data, losses: migrated.losses.map(({ message }) => message) };
}

/** Carries a rename in the context's schema into the query, its parameters and the schema's named queries. */
export function carryRename(
  { options, analyze }: ServiceContext,
  rename: SchemaRename,
  query: string,
  values: ParameterValues,
) {
  return {
    query: applyEdits(query, renameInQuery(query, options, rename)),
    parameters: renamedParameters(values, analyze(query).binding.parameters, rename),
    namedQueries: renamedQueries(options.schema ?? EMPTY_SCHEMA, rename),
  };
}

export interface JsonReview {
  readonly problems: readonly SchemaTextProblem[];
  /** Absent when the text is not a good schema. */
  readonly schema?: Schema;
  /** Whether only the layout of the text differs from the context's schema. */
  readonly isSame?: boolean;
  readonly renames?: readonly SchemaRename[];
  /** Set when a name was changed where it is defined but not everywhere it is used: the text with that made up for. */
  readonly unfinished?: { readonly rename: SchemaRename; readonly text: string };
}

/** Reads a text as an edit of the context's schema. */
export function reviewJson({ options }: ServiceContext, text: string): JsonReview {
  const current = options.schema ?? EMPTY_SCHEMA;
  const { schema, problems } = readSchemaJson(text);
  if (!schema) return { problems };
  const printed = printSchema(schema);
  const renames = guessRenames(current, schema);
  const [unfinished] = renames
    .map((rename) => ({
      rename,
      text: printSchema(finishRename(schema, rename)),
    }))
    .filter((finished) => finished.text !== printed);
  if (blockingErrors(current, schema).length > 0) return { problems, unfinished };
  // Reading puts the properties in one order.
  const isSame = options.schema !== undefined && printSchema(readSchema(current).schema ?? current) === printed;
  return { problems, schema, isSame, renames, unfinished };
}

/** Takes the rename back and makes it again, this time with all that refers to the name. */
function finishRename(schema: Schema, rename: SchemaRename): Schema {
  const before = renameDefinition(schema, reverseRename(rename));
  return replaceQueries(renameDefinition(before, rename), renamedQueries(before, rename));
}

export function suggest({ options }: ServiceContext, text: string, offset: number) {
  return suggestInJson(text, offset, options.schema ?? EMPTY_SCHEMA);
}

export async function layOutDiagram({ options }: ServiceContext, around: readonly string[] | undefined) {
  const { draw } = await import('./diagram/layout.ts');
  return draw(metamodelOf(options.schema ?? EMPTY_SCHEMA), around);
}

/** The names of the entities that a query uses. */
export function usedBy({ analyze }: ServiceContext, query: string): string[] {
  const { root, binding } = analyze(query);
  return [...entitiesUsed(root, binding)].map(({ name }) => name);
}

/** Why a schema could not be stored and opened again, if it could not. */
export function refusal({ options }: ServiceContext): string | undefined {
  return readSchema(options.schema).problems[0]?.message;
}
