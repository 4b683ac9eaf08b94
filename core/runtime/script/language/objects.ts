import { raise } from '../../persistence/exceptions.ts';
import { checkLength } from '../limits.ts';
import { classOf, type Eventually, isObject, stateOf, stringHash, type Value } from './classes.ts';
import { Num } from './numbers.ts';

const serials = new WeakMap<object, number>();
let lastSerial = 0;

function serialOf(object: object): number {
  const serial = serials.get(object) ?? ++lastSerial;
  serials.set(object, serial);
  return serial;
}

export function box(value: Value): Value {
  return value instanceof Num && !value.boxed ? new Num(value.kind, value.value, true) : value;
}

/** Two values are `equals` exactly when their keys are the same. */
export function keyOf(value: Value): string {
  if (value === null) return 'null';
  const key = classOf(value).traits.key?.(stateOf(value));
  return key ?? `#${serialOf(value as object)}`;
}

export function equals(a: Value, b: Value): boolean {
  return a === b || keyOf(a) === keyOf(b);
}

/** Java's own hash where it is specified, since it decides the order of a HashMap. Objects without one hash alike. */
export function hashOf(value: Value): number {
  if (value === null) return 0;
  const { traits } = classOf(value);
  return traits.hash?.(stateOf(value)) ?? (traits.key ? stringHash(keyOf(value)) : 0);
}

/** Waiting keeps JavaScript's stack from ever running out, so a collection that contains itself has to be noticed. */
const beingPrinted = new Set<Value>();

/** What `String.valueOf` gives. It may have to load a lazy collection. */
export async function textOf(value: Value): Promise<string> {
  if (value === null) return 'null';
  const { traits, qualifiedName } = classOf(value);
  await loaded(value);
  if (beingPrinted.has(value)) raise('StackOverflowError');
  const text = traits.text?.(stateOf(value)) ?? `${qualifiedName}@${serialOf(value as object).toString(16)}`;
  if (typeof text === 'string') return text;
  beingPrinted.add(value);
  return text.finally(() => beingPrinted.delete(value));
}

export function loaded(value: Value): Eventually<void> {
  return isObject(value) ? value.type.traits.load?.(value.state) : undefined;
}

export function revealed(value: Value): Eventually<void> {
  return isObject(value) ? value.type.traits.reveal?.(value.state) : undefined;
}

export function joinTexts(texts: Iterable<string>, separator: string): string {
  const parts: string[] = [];
  let length = 0;
  for (const text of texts) {
    length += text.length + separator.length;
    checkLength(length);
    parts.push(text);
  }
  return parts.join(separator);
}

export async function joinValues(values: Iterable<Value>, separator: string): Promise<string> {
  let text: string | undefined;
  for (const value of values) {
    text = (text === undefined ? '' : text + separator) + (await textOf(value));
    checkLength(text.length);
  }
  return text ?? '';
}

/** The natural order of `Comparable`. */
export function compareValues(a: Value, b: Value): number {
  if (a === null || b === null) return raise('NullPointerException', 'null cannot be compared');
  const [first, second] = [classOf(a), classOf(b)];
  if (!first.traits.compare) return castFailure(first.qualifiedName, 'java.lang.Comparable');
  if (first !== second) return castFailure(second.qualifiedName, first.qualifiedName);
  return first.traits.compare(stateOf(a), stateOf(b));
}

export function castFailure(from: string, to: string): never {
  return raise('ClassCastException', `class ${from} cannot be cast to class ${to}`);
}
