import type { Options } from '../options.ts';
import type { TextEdit } from '../problem.ts';
import type { SchemaRename } from '../schema/rename.ts';
import { simpleName } from '../schema/types.ts';
import type { Meaning } from './names.ts';
import { declaringTypeOf } from './navigation.ts';
import { resolve } from './resolved.ts';

/** The edits that make a query follow a rename in the schema. `options.schema` is the schema before it. */
export function renameInQuery(text: string, options: Options, rename: SchemaRename): TextEdit[] {
  return resolve(text, options).names.flatMap(({ start, end, meaning }) => {
    const to = newSpelling(meaning, rename);
    // HQL's `e.id` for an id of another name needs no change.
    const isSpeltOut = meaning.kind !== 'attribute' || text.slice(start, end).replaceAll('`', '') === rename.name;
    return to !== undefined && isSpeltOut ? [{ start, end, text: to }] : [];
  });
}

function newSpelling(meaning: Meaning, rename: SchemaRename): string | undefined {
  const { name, to } = rename;
  if (rename.kind === 'attribute')
    return meaning.kind === 'attribute' &&
      meaning.attribute.name === name &&
      declaringTypeOf(meaning.attribute) === rename.owner
      ? to
      : undefined;
  if (rename.kind === 'constant')
    return meaning.kind === 'constant' && meaning.constant === name && meaning.type.name === rename.owner
      ? to
      : undefined;
  if (meaning.kind !== 'type' || meaning.type.name !== name) return undefined;
  if (!meaning.asClass) return to;
  // A class is renamed with its type only when the two had the same name.
  return simpleName(meaning.type.className) === simpleName(name) ? simpleName(to) : undefined;
}
