import { withSubtypes } from '../schema/hierarchy.ts';
import { type Attribute, elementOf } from '../schema/types.ts';
import { type Dataset, isList, rowsOf, type Value } from './dataset.ts';
import { keyOf, type LocatedRow } from './keys.ts';
import { layoutOf, valueAtPath } from './layout.ts';

/** The rows in an inverse side: those whose owning attribute refers to the id. */
export type InverseFinder = (inverse: Attribute, id: Value) => readonly LocatedRow[];

/** Each attribute is indexed when it is first asked for. */
export function inverseFinder(data: Dataset): InverseFinder {
  const indexes = new Map<Attribute, ReadonlyMap<string, readonly LocatedRow[]>>();
  return (inverse, id) => {
    const index = indexes.get(inverse) ?? indexOwners(inverse, data);
    indexes.set(inverse, index);
    return index.get(keyOf(id)) ?? [];
  };
}

function indexOwners({ type, definition: { mappedBy = '' } }: Attribute, data: Dataset): Map<string, LocatedRow[]> {
  const owners = new Map<string, LocatedRow[]>();
  const owner = elementOf(type);
  const path = mappedBy.split('.');
  for (const entity of owner.kind === 'entity' ? withSubtypes(owner) : []) {
    const isMap = layoutOf(entity).slots.some(({ name, shape }) => name === mappedBy && shape.kind === 'map');
    for (const [index, row] of rowsOf(data, entity.name).entries()) {
      const value = valueAtPath(row, path);
      for (const item of isList(value) ? value : [value]) {
        const key = keyOf(isMap && isList(item) ? (item[1] ?? null) : item);
        const found = owners.get(key) ?? [];
        owners.set(key, found);
        found.push({ entity, index, row });
      }
    }
  }
  return owners;
}
