import type { Property } from '../mapping/types.ts';
import type { Ordering } from '../tree/nodes.ts';
import { placeOf } from './members.ts';
import { type Member, sqlOf, storedValue, type Value } from './values.ts';

/** The order that the mapping gives to a collection, if any. */
export function mappedOrder({ attribute }: Property, { index, value }: Member): Ordering[] {
  return index ? [{ value: index }] : orderBy(value, attribute.definition.orderBy);
}

/** Reads the text of `@OrderBy`, in which an item without a name means the id or the element itself. */
function orderBy(element: Value, text: string | undefined): Ordering[] {
  return (text?.split(',') ?? []).flatMap((item) => {
    const words = item.trim().split(/\s+/);
    const direction = words.some((word) => word.toUpperCase() === 'DESC') ? 'DESC' : undefined;
    const path = /^(asc|desc|)$/i.test(words[0] ?? '') ? [] : (words[0] ?? '').split('.');
    const value = path.reduce(storedAttribute, element);
    return value ? sqlOf(value).map((sql): Ordering => ({ value: sql, direction })) : [];
  });
}

function storedAttribute(value: Value | undefined, name: string): Value | undefined {
  const [properties, place] =
    value?.kind === 'embedded'
      ? [value.properties, value.place]
      : value?.kind === 'entity' && value.row
        ? [value.entity.properties, placeOf(value, value.row)]
        : [];
  const property = properties?.get(name);
  return place && property && property.kind !== 'link' && property.kind !== 'unmapped'
    ? storedValue(property, place)
    : undefined;
}
