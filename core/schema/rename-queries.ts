import type { BoundParameter } from '../analysis/binding.ts';
import { renameInQuery } from '../assist/schema-rename.ts';
import type { ParameterValue, ParameterValues } from '../data/dataset.ts';
import { applyEdits } from '../problem.ts';
import { catalogOf } from './catalog.ts';
import type { Schema } from './format.ts';
import type { SchemaRename } from './rename.ts';
import { elementOf, simpleName } from './types.ts';

/** The new text, by the old, of each named query that a rename changes. `schema` is the one before the rename. */
export function renamedQueries(schema: Schema, rename: SchemaRename): Map<string, string> {
  const candidates = catalogOf(schema)
    .managed.flatMap(({ definition }) => definition.namedQueries ?? [])
    .filter(({ query, native }) => !native && query.includes(simpleName(rename.name)));
  // A named query does not say which provider it is for, and Hibernate's grammar resolves the most names.
  const renamed = (query: string) => applyEdits(query, renameInQuery(query, { schema, grammar: 'hibernate' }, rename));
  return new Map(candidates.map(({ query }) => [query, renamed(query)]));
}

/** Carries a rename into the values of a query's parameters: enum constants, entities and entity types. */
export function renamedParameters(
  values: ParameterValues,
  parameters: readonly BoundParameter[],
  rename: SchemaRename,
): ParameterValues {
  const types = new Map(parameters.map(({ name, type }) => [name, elementOf(type)]));
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => {
      const type = types.get(name);
      const goesByName =
        rename.kind === 'constant'
          ? type?.kind === 'enum' && type.name === rename.owner
          : rename.kind === 'type' && type?.kind === 'entityClass';
      return [name, renamedValue(value, rename, goesByName)];
    }),
  );
}

function renamedValue<V extends ParameterValue>(value: V, rename: SchemaRename, goesByName: boolean): V;
function renamedValue(value: ParameterValue, rename: SchemaRename, goesByName: boolean): ParameterValue {
  if (Array.isArray(value)) return value.map((item) => renamedValue(item, rename, goesByName));
  if (goesByName && value === rename.name) return rename.to;
  if (rename.kind !== 'type' || typeof value !== 'object' || value === null) return value;
  if ('entity' in value && value.entity === rename.name) return { ...value, entity: rename.to };
  return 'type' in value && value.type === rename.name ? { type: rename.to } : value;
}
