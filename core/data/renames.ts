import type { Schema } from '../schema/format.ts';
import type { SchemaRename } from '../schema/rename.ts';

/** Each rename speaks in the names left by the one before. */
export function renamedType(name: string, renames: readonly SchemaRename[]): string {
  return renames.reduce((now, rename) => (rename.kind === 'type' && rename.name === now ? rename.to : now), name);
}

/** `owners` are the types that may declare it, by their names before any rename. */
export function renamedMember(
  kind: 'attribute' | 'constant',
  owners: readonly string[],
  name: string,
  renames: readonly SchemaRename[],
): string {
  return renames.reduce((now, rename, index) => {
    if (rename.kind !== kind || rename.name !== now) return now;
    return owners.some((owner) => renamedType(owner, renames.slice(0, index)) === rename.owner) ? rename.to : now;
  }, name);
}

/**
 * The renames that explain an edit made as text. One counts only where it is the only name that changed in its list,
 * and what it names is otherwise the same.
 */
export function guessRenames(from: Schema, to: Schema): SchemaRename[] {
  const renames: SchemaRename[] = [];
  for (const list of ['entities', 'embeddables', 'mappedSuperclasses'] as const) {
    const [old, next] = [from[list] ?? [], to[list] ?? []];
    const type = soleChange(old, next, ({ name }) => name);
    if (type && namesOf(type.before.attributes) === namesOf(type.after.attributes)) {
      renames.push({ kind: 'type', name: type.before.name, to: type.after.name });
    }
    const byName = new Map(next.map((definition) => [definition.name, definition]));
    for (const { name: owner, attributes } of old) {
      const change = soleChange(attributes, byName.get(owner)?.attributes ?? [], ({ name }) => name);
      if (change && change.before.type === change.after.type) {
        renames.push({ kind: 'attribute', owner, name: change.before.name, to: change.after.name });
      }
    }
  }
  const enumeration = soleChange(from.enums ?? [], to.enums ?? [], ({ name }) => name);
  if (enumeration && enumeration.before.constants.join() === enumeration.after.constants.join()) {
    renames.push({ kind: 'type', name: enumeration.before.name, to: enumeration.after.name });
  }
  const plain = soleChange(from.classes ?? [], to.classes ?? [], ({ name }) => name);
  if (plain && JSON.stringify(plain.before.constructors) === JSON.stringify(plain.after.constructors)) {
    renames.push({ kind: 'type', name: plain.before.name, to: plain.after.name });
  }
  for (const { name: owner, constants } of from.enums ?? []) {
    const change = soleChange(constants, to.enums?.find(({ name }) => name === owner)?.constants ?? [], (name) => name);
    if (change) renames.push({ kind: 'constant', owner, name: change.before, to: change.after });
  }
  return renames;
}

function soleChange<T>(old: readonly T[], next: readonly T[], nameOf: (item: T) => string) {
  if (old.length !== next.length) return undefined;
  const changes = old.flatMap((before, index) => {
    const after = next[index];
    return after !== undefined && nameOf(before) !== nameOf(after) ? [{ before, after }] : [];
  });
  const [only, another] = changes;
  return only && !another && !old.some((item) => nameOf(item) === nameOf(only.after)) ? only : undefined;
}

function namesOf(attributes: readonly { readonly name: string }[]): string {
  return attributes.map(({ name }) => name).join();
}
