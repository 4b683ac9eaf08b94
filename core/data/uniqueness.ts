import { rootOf } from '../schema/hierarchy.ts';
import type { EntityType } from '../schema/types.ts';
import { isList, type Row, type Value } from './dataset.ts';
import { keyOf } from './keys.ts';
import { foldName, layoutOf, type Slot, valueAtPath } from './layout.ts';
import type { ValuePath } from './problem.ts';
import type { Field } from './shape.ts';

/** A value that no other row may have. */
export interface Claim {
  readonly kind: 'id' | 'unique' | 'member';
  /** Equal for claims that clash. */
  readonly key: string;
  readonly slots: readonly Slot[];
  readonly path: ValuePath;
  readonly value: Value;
}

interface Constraint {
  readonly kind: Claim['kind'];
  /** Shared by all the entities that the constraint spans. */
  readonly scope: string;
  readonly slots: readonly Slot[];
}

const constraints = new WeakMap<EntityType, readonly Constraint[]>();

/** The row's id, its unique values, and the members of its one-to-many collections. As in SQL, null claims nothing. */
export function claimsOf(entity: EntityType, row: Row): Claim[] {
  const claims: Claim[] = [];
  for (const { kind, scope, slots } of constraintsOf(entity)) {
    const values = slots.map((slot) => valueAtPath(row, slot.path));
    // The part to give up is one that may be null, if there is one.
    const slot = slots.find(({ field }) => !field.required) ?? slots[0];
    if (!slot || values.includes(null)) continue;
    const value = values.length > 1 ? values : (values[0] ?? null);
    if (kind !== 'member') claims.push({ kind, key: scope + keyOf(value), slots, path: slot.fieldPath, value });
    else if (isList(value)) {
      for (const [index, item] of value.entries()) {
        const member = slot.shape.kind === 'map' && isList(item) ? (item[1] ?? null) : item;
        claims.push({ kind, key: scope + keyOf(member), slots, path: [...slot.path, index], value: member });
      }
    }
  }
  return claims;
}

export function isConstrained(entity: EntityType, field: Field): boolean {
  return constraintsOf(entity).some(({ slots }) => slots.some((slot) => slot.field === field));
}

function constraintsOf(entity: EntityType): readonly Constraint[] {
  let found = constraints.get(entity);
  if (!found) {
    const { slots } = layoutOf(entity);
    const id: Constraint = { kind: 'id', scope: rootOf(entity).name, slots: slots.filter(({ field }) => field.id) };
    found = [id, ...attributeConstraints(entity, slots), ...tableConstraints(entity, slots)];
    constraints.set(entity, found);
  }
  return found;
}

function attributeConstraints(entity: EntityType, slots: readonly Slot[]): Constraint[] {
  return slots.flatMap((slot): Constraint[] => {
    const parts = slots.filter(({ field }) => field === slot.field);
    if (parts[0] !== slot || !isUnique(slot)) return [];
    const owner = entity.attributes.get(slot.path[0] ?? '')?.owner ?? entity;
    const kind = slot.shape.kind === 'scalar' ? 'unique' : 'member';
    return [{ kind, scope: `${owner.name}.${slot.name}`, slots: parts }];
  });
}

function isUnique({ field: { shape, attribute } }: Slot): boolean {
  const { relation } = attribute.definition;
  if (relation === 'oneToOne' || relation === 'oneToMany') return true;
  if (shape.kind === 'reference') return shape.joinColumns.some((column) => column.unique);
  return (
    (shape.kind === 'scalar'
      ? shape
      : shape.kind === 'list' && shape.element.kind === 'scalar'
        ? shape.element
        : undefined
    )?.column?.unique === true
  );
}

function tableConstraints(entity: EntityType, slots: readonly Slot[]): Constraint[] {
  const found: Constraint[] = [];
  for (let level: EntityType | undefined = entity; level; level = level.supertype) {
    for (const [index, columns] of (level.definition.uniqueConstraints ?? []).entries()) {
      const named = columns
        .map(foldName)
        .map(
          (name) => slots.find((slot) => slot.column === name) ?? slots.find((slot) => foldName(slot.name) === name),
        );
      if (named.every((slot) => slot !== undefined))
        found.push({ kind: 'unique', scope: `${level.name}#${index}`, slots: named });
    }
  }
  return found;
}
