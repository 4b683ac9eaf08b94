import type { SchemaRename } from '../schema/rename.ts';
import { type Attribute, elementOf } from '../schema/types.ts';
import { isList, isRow, type Row, type Value, valueAt } from './dataset.ts';
import { renamedMember, renamedType } from './renames.ts';
import type { RecordShape, ReferenceShape, Shape } from './shape.ts';

export interface Conversion {
  readonly renames: readonly SchemaRename[];
  /** The id that a reference's target has under the new schema. */
  newId(reference: ReferenceShape, id: Value): Value;
  drop(reason: string, path: readonly string[]): void;
}

/** Moves a row's values to where the new shape wants them. Whether they then fit their types is for the reader to say. */
export function convertRecord(
  from: RecordShape,
  to: RecordShape,
  row: Row,
  path: readonly string[],
  conversion: Conversion,
): Row {
  const owners = from.type.lineage.map(({ name }) => name);
  const entries: [string, Value][] = [];
  for (const field of from.fields.values()) {
    const value = valueAt(row, field.name);
    if (value === null || (isList(value) && value.length === 0)) continue;
    const name = renamedMember('attribute', owners, field.name, conversion.renames);
    const target = to.fields.get(name);
    const converted = target ? convert(field.shape, target.shape, value, [...path, name], conversion) : null;
    if (converted !== null) entries.push([name, converted]);
    if (target || isTakenOver(field.attribute, to.type.attributes.get(name))) continue;
    conversion.drop(to.type.attributes.has(name) ? 'It is now the inverse side.' : 'The attribute is gone.', [
      ...path,
      name,
    ]);
  }
  return Object.fromEntries(entries);
}

/** Whether an association's other side, which was the inverse one, now owns it. */
function isTakenOver(old: Attribute, next: Attribute | undefined): boolean {
  const target = elementOf(old.type);
  const owner = next?.definition.mappedBy;
  return (
    owner !== undefined && target.kind === 'entity' && target.attributes.get(owner)?.definition.mappedBy === old.name
  );
}

function convert(from: Shape, to: Shape, value: Value, path: readonly string[], conversion: Conversion): Value {
  const again = (a: Shape, b: Shape, part: Value = null) =>
    part === null ? null : convert(a, b, part, path, conversion);
  const drop = (reason: string) => {
    conversion.drop(reason, path);
    return null;
  };
  if (from.kind === 'map' || to.kind === 'map') {
    if (from.kind !== 'map') return drop('It is now a map, and its values have no keys.');
    if (to.kind !== 'map') return drop('It is no longer a map.');
    const entries = isList(value) ? value.filter(isList) : [];
    return entries.map(([key, item]) => [again(from.key, to.key, key), again(from.element, to.element, item)]);
  }
  if (from.kind === 'list' && isList(value)) {
    if (to.kind === 'list')
      return value.map((item) => again(from.element, to.element, item)).filter((item) => item !== null);
    return value.length === 1
      ? again(from.element, to, value[0])
      : drop('It now holds one value, where there were several.');
  }
  if (to.kind === 'list') return [again(from, to.element, value)].filter((item) => item !== null);
  if (from.kind === 'reference' && to.kind === 'reference') {
    const same = renamedType(from.target.name, conversion.renames) === to.target.name;
    const related = [from.target, to.target].some((target, side) =>
      target.lineage.some(({ name }) => name === (side === 0 ? to.target.name : from.target.name)),
    );
    if (!same && !related) return drop(`It now refers to ${to.target.name}.`);
    return conversion.newId(from, value) ?? drop(`${to.target.name} has no id to refer to.`);
  }
  if (from.kind === 'record' && to.kind === 'record' && isRow(value))
    return convertRecord(from, to, value, path, conversion);
  if (from.kind !== 'scalar' || from.type.kind !== 'enum') return value;
  return renamedMember('constant', [from.type.name], String(value), conversion.renames);
}
