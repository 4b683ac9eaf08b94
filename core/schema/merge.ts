import { basicType } from './basic-types.ts';
import { catalogOf, type Entry, SECTIONS } from './catalog.ts';
import type { Schema } from './format.ts';
import { classNameOf } from './metamodel.ts';
import { mapTypeReferences } from './type-references.ts';
import { simpleName } from './types.ts';
import { mapTypes, patch, withSection } from './update.ts';

/**
 * Adds `incoming` to `current`. A type of the same name or Java class is replaced where it stands, and so is a function
 * of the same name. A type that was unknown to one schema and is defined by the other becomes known.
 */
export function mergeSchemas(current: Schema, incoming: Schema): Schema {
  const isEmpty = catalogOf(current).entries.length === 0;
  const target = isEmpty ? patch(current, { package: incoming.package }) : current;
  const arrivals = withClassNames(incoming, target);
  const byClassName = new Map(
    catalogOf(arrivals).entries.map((entry) => [classNameOf(target, entry.definition), entry]),
  );
  const successorOf = ({ definition }: Entry) =>
    catalogOf(arrivals).find(definition.name) ?? byClassName.get(classNameOf(target, definition));

  const redirected = mapTypeReferences(target, (name) => {
    const entry = catalogOf(target).find(name);
    return (entry && successorOf(entry)?.definition.name) ?? name;
  });
  let merged = mapTypes(redirected, (entry) => {
    const successor = successorOf(entry) ?? entry;
    return successor.section === entry.section ? successor.definition : undefined;
  });
  for (const section of SECTIONS) {
    merged = withSection(merged, section, [...new Set([...(merged[section] ?? []), ...(arrivals[section] ?? [])])]);
  }
  const functions = new Map(
    [...(merged.functions ?? []), ...(incoming.functions ?? [])].map((f) => [f.name.toUpperCase(), f]),
  );
  return resolveUnknownTypes(patch(merged, { functions: functions.size > 0 ? [...functions.values()] : undefined }));
}

/** Spells out the class names that would change under the other schema's package. */
function withClassNames(schema: Schema, target: Schema): Schema {
  return mapTypes(schema, ({ definition }) => {
    const className = classNameOf(schema, definition);
    return className === classNameOf(target, definition) ? definition : { ...definition, className };
  });
}

/** An unknown type goes by its Java name, which need not be the name that its definition has. */
function resolveUnknownTypes(schema: Schema): Schema {
  const catalog = catalogOf(schema);
  const candidates = new Map<string, string[]>();
  for (const { definition } of catalog.entries) {
    const className = classNameOf(schema, definition);
    for (const javaName of new Set([className, simpleName(className)])) {
      candidates.set(javaName, [...(candidates.get(javaName) ?? []), definition.name]);
    }
  }
  return mapTypeReferences(schema, (name) => {
    const [only, another] = candidates.get(name) ?? [];
    return catalog.find(name) || basicType(name) || !only || another ? name : only;
  });
}
