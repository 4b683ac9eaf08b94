import { isError } from '../problem.ts';
import { type Catalog, catalogOf, type Entry, isManagedEntry, type ManagedEntry, SECTION_NOUNS } from './catalog.ts';
import { checkAttribute, checkTypeName } from './check-attribute.ts';
import type { DatabaseFunction, Schema } from './format.ts';
import { isJavaName, isQualifiedName } from './names.ts';
import { error, note, type SchemaPath, type SchemaProblem, warning } from './schema-problem.ts';

const MAX_PROBLEMS = 500;

/**
 * Checks that the parts of a schema agree. An error is a contradiction, a warning is something that running a query
 * will need, and a type that nothing defines is only a note. Errors come first.
 */
export function checkSchema(schema: Schema): SchemaProblem[] {
  const catalog = catalogOf(schema);
  const problems = [
    ...catalog.entries.flatMap((entry) => [...checkType(catalog, entry)]),
    ...checkFunctions(schema, catalog),
  ];
  return (['error', 'warning', 'info'] as const)
    .flatMap((severity) => problems.filter((problem) => problem.severity === severity))
    .slice(0, MAX_PROBLEMS);
}

/** The errors that an edit brings in. Those that the schema already had, perhaps from imported code, do not stop it. */
export function blockingErrors(before: Schema, after: Schema): SchemaProblem[] {
  const [old = [], now = []] = [before, after].map((schema) => checkSchema(schema).filter(isError));
  const known = new Set(old.map(({ message }) => message));
  return now.length > old.length ? now.filter(({ message }, at) => !known.has(message) || at >= old.length) : [];
}

function* checkType(catalog: Catalog, entry: Entry): Iterable<SchemaProblem> {
  const { name } = entry.definition;
  const at = [entry.section, entry.index];
  if (catalog.find(name) !== entry) {
    yield error('schema-duplicate-name', [...at, 'name'], `There is already a type named ${name}.`);
    return;
  }
  if (!isQualifiedName(name)) yield unusableName(name, [...at, 'name']);
  if (entry.section === 'enums') {
    yield* checkMembers(name, entry.definition.constants, (index) => [...at, 'constants', index]);
  } else if (isManagedEntry(entry)) {
    const { attributes } = entry.definition;
    const names = attributes.map((attribute) => attribute.name);
    yield* checkMembers(name, names, (index) => [...at, 'attributes', index, 'name']);
    yield* checkSuperclass(catalog, entry);
    if (entry.section === 'entities') yield* checkIdentity(catalog, entry);
    if (entry.section === 'embeddables') yield* checkEmbedding(catalog, entry);
    for (const [index, attribute] of attributes.entries()) {
      yield* checkAttribute({ catalog, owner: entry, attribute, at: [...at, 'attributes', index] });
    }
  }
}

function unusableName(name: string, path: SchemaPath): SchemaProblem {
  return warning('schema-invalid-name', path, `"${name}" is not a Java name, so no query can use it.`);
}

function* checkMembers(owner: string, names: readonly string[], pathOf: (index: number) => SchemaPath) {
  const seen = new Set<string>();
  for (const [index, name] of names.entries()) {
    if (seen.has(name)) yield error('schema-duplicate-name', pathOf(index), `${owner} has "${name}" twice.`);
    else if (!isJavaName(name)) yield unusableName(name, pathOf(index));
    seen.add(name);
  }
}

function* checkSuperclass(catalog: Catalog, { section, index, definition }: ManagedEntry) {
  const { name, extends: superclass } = definition;
  if (superclass === undefined) return;
  const at = [section, index, 'extends'];
  const parent = catalog.find(superclass);
  if (!parent) {
    yield note('schema-unknown-type', at, `${superclass} is not defined, so ${name} may have any attribute.`);
  } else if (catalog.inherits(superclass, name)) {
    const cycle = [...catalog.lineage(name).map((type) => type.name), name].join(' extends ');
    yield error('schema-cyclic-inheritance', at, `${name} inherits from itself: ${cycle}.`);
  } else if (!isManagedEntry(parent) || (section === 'entities' && parent.section === 'embeddables')) {
    yield error('schema-superclass', at, `${name} cannot extend the ${SECTION_NOUNS[parent.section]} ${superclass}.`);
  }
}

function* checkIdentity(catalog: Catalog, { section, index, definition: { name } }: ManagedEntry) {
  const at = [section, index, 'name'];
  const attributes = catalog.attributes(name);
  if (catalog.isComplete(name) && !attributes.some((attribute) => attribute.id)) {
    yield warning('schema-missing-id', at, `${name} has no id. Mark one of its attributes as the id.`);
  }
  const versions = new Set(attributes.filter((attribute) => attribute.version).map((attribute) => attribute.name));
  if (versions.size > 1) {
    yield warning(
      'schema-several-versions',
      at,
      `${name} can have only one version, but has ${[...versions].join(' and ')}.`,
    );
  }
}

function* checkEmbedding(catalog: Catalog, { section, index, definition: { name } }: ManagedEntry) {
  // A Set visits what is added while it is being iterated.
  const reached = new Set([name]);
  for (const embeddable of reached) {
    for (const attribute of catalog.attributes(embeddable)) {
      if (attribute.type === name && !attribute.relation) {
        const message = `${name} embeds itself, through ${embeddable}.${attribute.name}.`;
        yield error('schema-cyclic-embedding', [section, index, 'name'], message);
        return;
      }
      if (catalog.find(attribute.type)?.section === 'embeddables') reached.add(attribute.type);
    }
  }
}

function* checkFunctions({ functions = [] }: Schema, catalog: Catalog) {
  const seen = new Set<string>();
  for (const [index, declared] of functions.entries()) {
    const { name, parameters, returns } = declared;
    const at = ['functions', index];
    if (seen.has(name.toUpperCase())) {
      yield error('schema-duplicate-name', [...at, 'name'], `There is already a function named ${name}.`);
    }
    seen.add(name.toUpperCase());
    for (const [position, type] of parameters.entries()) {
      yield* checkTypeName(catalog, type, [...at, 'parameters', position]);
    }
    yield* checkTypeName(catalog, returns, [...at, 'returns']);
    const fault = functionSqlFault(declared);
    if (fault) yield error('schema-function-sql', [...at, 'sql'], fault);
  }
}

/** Why a function's SQL does not fit its parameters, if it does not. */
export function functionSqlFault({ name, parameters, sql = '' }: DatabaseFunction): string | undefined {
  const stray = sql
    .replace(/'[^']*'/g, '')
    .match(/\?\d+/g)
    ?.find((placeholder) => parameters[Number(placeholder.slice(1)) - 1] === undefined);
  return stray && `The SQL uses ${stray}, but ${name} has no such parameter.`;
}
