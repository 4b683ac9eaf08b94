import { raise } from '../../persistence/exceptions.ts';
import { type Eventually, JavaClass, type Parameter, type Value } from './classes.ts';
import { convert, type Kind, Num, widensTo } from './numbers.ts';
import { box, textOf } from './objects.ts';

function unboxingFailure(name: string): never {
  return raise('NullPointerException', `A primitive ${name} is needed here, but the value is null`);
}

export function primitive(kind: Kind): Parameter<Num> {
  return {
    name: kind,
    accepts: (value, boxing) =>
      value instanceof Num ? widensTo(value.kind, kind) && (boxing || !value.boxed) : value === null && boxing,
    convert: (value) => (value instanceof Num ? convert(value, kind) : unboxingFailure(kind)),
  };
}

function plain<T>(kind: Kind, read: (value: number | bigint) => T): Parameter<T> {
  return {
    ...primitive(kind),
    convert: (value) => (value instanceof Num ? read(value.value) : unboxingFailure(kind)),
  };
}

export const INT = plain('int', Number);
export const LONG = plain('long', BigInt);
/** A long that counts something, and so fits a JavaScript number. */
export const AMOUNT = plain('long', Number);
export const DOUBLE = plain('double', Number);
export const CHAR = plain('char', (code) => String.fromCharCode(Number(code)));

export const BOOL: Parameter<boolean> = {
  name: 'boolean',
  accepts: (value, boxing) => typeof value === 'boolean' || (value === null && boxing),
  convert: (value) => (typeof value === 'boolean' ? value : unboxingFailure('boolean')),
};

/** Any value, boxed. */
export const ANY: Parameter<Value> = {
  name: 'Object',
  accepts: (value, boxing) => boxing || !(value instanceof Num) || value.boxed,
  convert: box,
};

/** Any value, as `String.valueOf` would give it. */
export const TEXT: Parameter<string> = { name: 'Object', accepts: () => true, convert: textOf };

export function nullable<T>(parameter: Parameter<T>): Parameter<T | null> {
  return {
    name: parameter.name,
    accepts: (value, boxing) => parameter.accepts(value, boxing),
    convert: (value) => (value === null ? null : parameter.convert(value)),
  };
}

export function variadic<T>(parameter: Parameter<T>): Parameter<T[]> {
  return {
    name: `${parameter.name}...`,
    variadic: true,
    accepts: (value, boxing) => parameter.accepts(value, boxing),
    // The caller converts the arguments one by one, and gathers them.
    convert: (value) => parameter.convert(value) as Eventually<T[]>,
  };
}

export type Callable = (...args: Value[]) => Eventually<Value>;

/** Every functional interface is this one class, since a lambda is never checked against its target. */
export const LAMBDA = new JavaClass<Callable>('lambda');

export async function holds(predicate: Callable, ...args: Value[]): Promise<boolean> {
  const result = await predicate(...args);
  return typeof result === 'boolean' ? result : raise('ClassCastException', 'The lambda must give a boolean');
}
