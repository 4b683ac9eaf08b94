import { isList, type Row, type Value } from './dataset.ts';
import { describeValue, keyOf } from './keys.ts';
import { foldName } from './layout.ts';
import { Refusal, type ValuePath } from './problem.ts';
import { readScalar } from './scalars.ts';
import type { Field, ListShape, MapShape, RecordShape, Shape } from './shape.ts';
import { isRecord } from './untrusted.ts';

export type Refuse = (reason: string, path: ValuePath) => void;

/** Reads untrusted input as a value of a shape. Whatever is refused is left out, and the rest is kept. */
export function readValue(shape: Shape, input: unknown, path: ValuePath, refuse: Refuse): Value {
  if (input === null || input === undefined) return null;
  const value = readPresent(shape, input, path, refuse);
  if (!(value instanceof Refusal)) return value;
  refuse(value.reason, path);
  return null;
}

/** Reads all of a value, or gives the first reason why it cannot. */
export function readWhole(shape: Shape, input: unknown): Value | Refusal {
  let refusal: Refusal | undefined;
  const value = readValue(shape, input, [], (reason) => {
    refusal ??= new Refusal(reason);
  });
  return refusal ?? value;
}

function readPresent(shape: Shape, input: unknown, path: ValuePath, refuse: Refuse): Value | Refusal {
  switch (shape.kind) {
    case 'scalar':
      if (typeof input === 'bigint') return readScalar(shape, String(input));
      if (typeof input === 'string' || typeof input === 'number' || typeof input === 'boolean')
        return readScalar(shape, input);
      return new Refusal(`It takes a single value, not ${Array.isArray(input) ? 'an array' : 'an object'}.`);
    case 'reference':
      if (shape.id.kind === 'scalar' && typeof input === 'object') {
        return new Refusal(`Write just the id of the ${shape.target.name}.`);
      }
      return readPresent(shape.id, input, path, refuse);
    case 'record': {
      if (!isRecord(input)) return new Refusal(`It takes an object with ${[...shape.fields.keys()].join(', ')}.`);
      if (Object.values(input).every((value) => value === null || value === undefined)) return null;
      const record = readRecord(shape, input, path, refuse);
      return Object.keys(record).length > 0 ? record : null;
    }
    case 'list':
    case 'map':
      if (Array.isArray(input)) return readCollection(shape, input, path, refuse);
      return new Refusal(
        shape.kind === 'map' ? 'A map is an array of [key, value] pairs.' : 'A collection is an array.',
      );
  }
}

export function readRecord(shape: RecordShape, input: Record<string, unknown>, path: ValuePath, refuse: Refuse): Row {
  for (const name of Object.keys(input)) {
    if (!shape.fields.has(name)) refuse(strayReason(shape, name), [...path, name]);
  }
  const entries: [string, Value][] = [];
  for (const field of shape.fields.values()) {
    const given = Object.hasOwn(input, field.name) ? input[field.name] : undefined;
    if (given === null && field.attribute.primitive && !field.id) {
      refuse(`A primitive ${field.attribute.definition.type} cannot be null.`, [...path, field.name]);
    }
    const value = readValue(field.shape, given, [...path, field.name], refuse) ?? javaDefault(field);
    if (value !== null) entries.push([field.name, value]);
  }
  return Object.fromEntries(entries);
}

/** What a primitive holds before anything is assigned to it. An id must be given, and a copy takes its source's value. */
function javaDefault({ attribute: { primitive, type, definition }, id }: Field): Value {
  if (!primitive || id || definition.column?.insertable === false || type.kind !== 'basic') return null;
  if (type.family === 'string') return ' ';
  return type.family === 'boolean' ? false : 0;
}

function strayReason({ type, fields }: RecordShape, name: string): string {
  const definition = type.attributes.get(name)?.definition;
  if (definition?.mappedBy !== undefined) {
    return `This is the inverse side, which holds no data. Set ${definition.type}.${definition.mappedBy} instead.`;
  }
  const meant = [...fields.keys()].find((known) => foldName(known) === foldName(name));
  return `${type.name} has no attribute ${describeValue(name)}.${meant ? ` Did you mean "${meant}"?` : ''}`;
}

function readCollection(
  shape: ListShape | MapShape,
  input: readonly unknown[],
  path: ValuePath,
  refuse: Refuse,
): Value {
  const items: Value[] = [];
  const seen = new Set<string>();
  for (const [index, given] of input.entries()) {
    const at = [...path, index];
    const item =
      shape.kind === 'map' ? readEntry(shape, given, at, refuse) : readElement(shape.element, given, at, refuse);
    if (item === null) continue;
    const identity = shape.kind === 'map' && isList(item) ? (item[0] ?? null) : item;
    if ((shape.kind === 'map' || shape.distinct) && seen.has(keyOf(identity))) {
      refuse(`It holds ${shape.kind === 'map' ? 'the key ' : ''}${describeValue(identity)} twice.`, at);
      continue;
    }
    seen.add(keyOf(identity));
    items.push(item);
  }
  return items.length > 0 ? items : null;
}

function readElement(shape: Shape, input: unknown, path: ValuePath, refuse: Refuse): Value {
  if (input === null || input === undefined) refuse('A collection cannot hold null.', path);
  return readValue(shape, input, path, refuse);
}

function readEntry(shape: MapShape, input: unknown, path: ValuePath, refuse: Refuse): Value {
  if (!Array.isArray(input) || input.length !== 2) {
    refuse('Each entry of a map is a [key, value] pair.', path);
    return null;
  }
  const key = readElement(shape.key, input[0], path, refuse);
  const nullable = input[1] === null && shape.element.kind === 'scalar';
  const value = nullable ? null : readElement(shape.element, input[1], path, refuse);
  return key === null || (value === null && !nullable) ? null : [key, value];
}
