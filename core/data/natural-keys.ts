import { isSubtype } from '../schema/hierarchy.ts';
import type { Metamodel } from '../schema/metamodel.ts';
import { naturalKeyOf } from '../schema/natural-key.ts';
import type { EntityType } from '../schema/types.ts';
import { type Dataset, type Row, rowsOf, type Value, valueAt } from './dataset.ts';
import { idOf, keyOf } from './keys.ts';
import { concreteEntities, foldName, layoutOf, type Slot, valueAtPath, withValue } from './layout.ts';

/** An association whose join column holds the attribute `key` of its target, and the attribute on the same column. */
interface Pair {
  readonly reference: Slot;
  readonly copy: Slot;
  readonly target: EntityType;
  readonly key: string;
}

/** Fills in whichever of such an association and its attribute is absent, from the target's row. */
export function withNaturalKeys(metamodel: Metamodel, given: Dataset): Dataset {
  let data = given;
  for (const entity of concreteEntities(metamodel)) {
    const pairs = rowsOf(data, entity.name).length > 0 ? pairsOf(entity) : [];
    for (const pair of pairs)
      data = { ...data, [entity.name]: rowsOf(data, entity.name).map(filler(metamodel, data, pair)) };
  }
  return data;
}

function pairsOf(entity: EntityType): Pair[] {
  const { slots } = layoutOf(entity);
  return slots.flatMap((reference) => {
    const { shape } = reference.field;
    if (shape.kind !== 'reference' || shape.id.kind !== 'scalar') return [];
    const key = naturalKeyOf(shape.target, shape.joinColumns);
    const column = foldName(shape.joinColumns[0]?.name ?? '');
    const copy = key && slots.find((slot) => slot.column === column && slot.field.attribute.type === key.type);
    return copy ? [{ reference, copy, target: shape.target, key: key.name }] : [];
  });
}

function filler(metamodel: Metamodel, data: Dataset, { reference, copy, target, key }: Pair): (row: Row) => Row {
  const [keysById, idsByKey] = [new Map<string, Value>(), new Map<string, Value>()];
  for (const entity of concreteEntities(metamodel).filter((type) => isSubtype(type, target))) {
    for (const row of rowsOf(data, entity.name)) {
      keysById.set(keyOf(idOf(entity, row)), valueAt(row, key));
      idsByKey.set(keyOf(valueAt(row, key)), idOf(entity, row));
    }
  }
  return (row) => {
    const [id, value] = [valueAtPath(row, reference.path), valueAtPath(row, copy.path)];
    if (id === null && value !== null) return withValue(row, reference.path, idsByKey.get(keyOf(value)) ?? null);
    return id !== null && value === null ? withValue(row, copy.path, keysById.get(keyOf(id)) ?? null) : row;
  };
}
