import { type Definitions, type Entry, isManagedEntry, SECTIONS, type Section } from './catalog.ts';
import type { AttributeDefinition, EntityDefinition, Schema } from './format.ts';

// Each of these hands back the very object it was given when nothing changed. An edit thus shares all that it left
// alone with the schema before it, which keeps undo cheap and lets the page redraw only what differs.

/** A copy with the changes made, in which a change to `undefined` removes the property. */
export function patch<T extends object>(value: T, changes: NoInfer<Partial<T>>): T {
  const changed = Object.entries(changes).some(([key, change]) => value[key as keyof T] !== change);
  if (!changed) return value;
  return Object.fromEntries(Object.entries({ ...value, ...changes }).filter(([, kept]) => kept !== undefined)) as T;
}

/** What `patch` needs to turn one into the other. */
export function changesBetween<T extends object>(before: T, after: T): Partial<T> {
  const keys = Object.keys({ ...before, ...after }) as (keyof T)[];
  return Object.fromEntries(
    keys.filter((key) => before[key] !== after[key]).map((key) => [key, after[key]]),
  ) as Partial<T>;
}

/** Maps a list, dropping the items for which `update` gives `undefined`. */
export function mapList<T>(items: readonly T[], update: (item: T) => T | undefined): readonly T[];
export function mapList<T>(
  items: readonly T[] | undefined,
  update: (item: T) => T | undefined,
): readonly T[] | undefined;
export function mapList<T>(items: readonly T[] | undefined, update: (item: T) => T | undefined) {
  const updated = items?.map(update);
  return updated?.some((item, at) => item !== items?.[at]) ? updated.filter((item) => item !== undefined) : items;
}

/** An empty list is left out, except that of the entities. */
export function withSection<S extends Section>(schema: Schema, section: S, list: readonly Definitions[S][]): Schema {
  return patch(schema, { [section]: list.length > 0 || section === 'entities' ? list : undefined });
}

export type Definition = Definitions[Section];

export function mapTypes(schema: Schema, update: (entry: Entry) => Definition | undefined): Schema {
  return SECTIONS.reduce((result, section) => {
    let index = 0;
    const list = mapList<Definition>(schema[section], (definition) =>
      update({ section, index: index++, definition } as Entry),
    );
    return list && list !== schema[section] ? withSection(result, section, list) : result;
  }, schema);
}

/** Embeddables and mapped superclasses pass as entities that lack the optional properties. */
export function mapManaged(schema: Schema, update: (definition: EntityDefinition) => EntityDefinition): Schema {
  return mapTypes(schema, (entry) => (isManagedEntry(entry) ? update(entry.definition) : entry.definition));
}

export function mapAttributes(
  schema: Schema,
  update: (attribute: AttributeDefinition, owner: EntityDefinition) => AttributeDefinition | undefined,
): Schema {
  return mapManaged(schema, (owner) =>
    patch(owner, { attributes: mapList(owner.attributes, (attribute) => update(attribute, owner)) }),
  );
}

/** Gives named queries new texts, which are looked up by their old ones. */
export function replaceQueries(schema: Schema, texts: ReadonlyMap<string, string>): Schema {
  return mapManaged(schema, (owner) =>
    patch(owner, {
      namedQueries: mapList(owner.namedQueries, (named) =>
        named.native ? named : patch(named, { query: texts.get(named.query) ?? named.query }),
      ),
    }),
  );
}
