import { catalogOf } from '../../core/schema/catalog.ts';
import { removeAttribute, removeConstant, removeFunction, removeType } from '../../core/schema/edit.ts';
import type { Schema } from '../../core/schema/format.ts';
import { getWorkspace } from '../store/workspace.ts';
import { notify } from '../ui/Notices.tsx';
import { editSchema, travel } from './actions.ts';

export type Removable =
  | { readonly kind: 'type' | 'function'; readonly name: string }
  | { readonly kind: 'attribute' | 'constant'; readonly owner: string; readonly name: string };

const MAX_LISTED = 6;

/** Removes something, and tells which attributes of other types went with it. */
export async function remove(item: Removable): Promise<boolean> {
  const subject = 'owner' in item ? `${item.owner}.${item.name}` : item.name;
  const before = getWorkspace().schema;
  if (!(await editSchema({ label: `remove ${subject}`, change: (schema) => without(schema, item) }))) return false;

  const after = getWorkspace().schema;
  const others = before && after ? attributesGone(before, after).filter((name) => name !== subject) : [];
  const more = others.length > MAX_LISTED ? ` and ${others.length - MAX_LISTED} more` : '';
  notify({
    title: `Removed ${subject}`,
    description: others.length > 0 ? `With it went ${others.slice(0, MAX_LISTED).join(', ')}${more}.` : undefined,
    // A notice can outlive its step, and must not undo a later one.
    actions: [{ label: 'Undo', run: () => void (getWorkspace().schema === after && travel('undo')) }],
  });
  return true;
}

function without(schema: Schema, item: Removable): Schema {
  switch (item.kind) {
    case 'type':
      return removeType(schema, item.name);
    case 'function':
      return removeFunction(schema, item.name);
    case 'attribute':
      return removeAttribute(schema, item.owner, item.name);
    case 'constant':
      return removeConstant(schema, item.owner, item.name);
  }
}

function attributesGone(before: Schema, after: Schema): string[] {
  return catalogOf(before).managed.flatMap(({ definition: { name: owner, attributes } }) => {
    const kept = catalogOf(after).findManaged(owner)?.attributes ?? attributes;
    return attributes
      .filter(({ name }) => !kept.some((other) => other.name === name))
      .map(({ name }) => `${owner}.${name}`);
  });
}
