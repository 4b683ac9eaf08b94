import { raise, refuse } from '../../persistence/exceptions.ts';
import { classOf, type JavaClass, PRIMITIVES, PrimitiveClass, typeNameOf, type Value, WRAPPERS } from './classes.ts';
import { convert, type Kind, Num, widensTo } from './numbers.ts';
import { box, castFailure } from './objects.ts';

export function isInstance(value: Value, type: JavaClass): boolean {
  return value !== null && classOf(value).isSubclassOf(type);
}

/** The value as a variable of that type would hold it, or undefined where Java would not compile the assignment. */
function assignable(value: Value, type: JavaClass): Value | undefined {
  if (!(type instanceof PrimitiveClass)) {
    if (value === null || isInstance(value, type)) return box(value);
    // `Short s = 1` narrows and boxes at once.
    const narrow = (['byte', 'short', 'char'] as const).find((kind) => WRAPPERS[kind] === type);
    const number = narrow && value instanceof Num && !value.boxed ? assignable(value, PRIMITIVES[narrow]) : undefined;
    return number && box(number);
  }
  if (value === null) return raise('NullPointerException', `null cannot be unboxed to ${type.name}`);
  if (type.kind === 'boolean') return typeof value === 'boolean' ? value : undefined;
  if (!(value instanceof Num)) return undefined;
  const converted = convert(value, type.kind);
  const fittingConstant = value.kind === 'int' && !value.boxed && converted.value === value.value;
  return widensTo(value.kind, type.kind) || fittingConstant ? converted : undefined;
}

export function assign(value: Value, type: JavaClass): Value {
  const result = assignable(value, type);
  if (result !== undefined) return result;
  return refuse(`Incompatible types: ${typeNameOf(value)} cannot be converted to ${type.name}.`);
}

/** For a value out of a generic container, which Java checks only when it runs. */
export function assignErased(value: Value, type: JavaClass): Value {
  const result = assignable(value, type);
  return result === undefined ? cast(value, type) : result;
}

export function cast(value: Value, type: JavaClass): Value {
  const isPrimitive = value instanceof Num && !value.boxed;
  if (isPrimitive && type instanceof PrimitiveClass && type.kind !== 'boolean') return convert(value, type.kind);
  if (isPrimitive || value === null) return assign(value, type);
  return assignable(value, type) ?? castFailure(classOf(value).qualifiedName, type.qualifiedName);
}

export function defaultValue(type: JavaClass): Value {
  if (!(type instanceof PrimitiveClass)) return null;
  return type.kind === 'boolean' ? false : zero(type.kind);
}

export function zero(kind: Kind): Num {
  return new Num(kind, kind === 'long' ? 0n : 0);
}

export function toBoolean(value: Value): boolean {
  if (value === null) return raise('NullPointerException', 'A condition cannot be null');
  return typeof value === 'boolean' ? value : refuse(`A condition must be a boolean, not ${typeNameOf(value)}.`);
}
