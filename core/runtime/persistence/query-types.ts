import { isSubtype } from '../../schema/hierarchy.ts';
import { classNameOf, type Metamodel } from '../../schema/metamodel.ts';
import { simpleName, type Type, typeName } from '../../schema/types.ts';
import { Embeddable, Entity } from './objects.ts';
import { TypedScalar } from './results.ts';

/** Whether a result of this type is an instance of the class named `wanted`. */
export function isAssignable(metamodel: Metamodel, type: Type, wanted: string): boolean {
  if (type.kind === 'unknown' || type.kind === 'null' || metamodel.resolve(wanted) === type) return true;
  if (type.kind === 'entity' || type.kind === 'embeddable')
    return type.lineage.some((level) => level.name === wanted || classNameOf(metamodel.schema, level) === wanted);
  const family = type.kind === 'basic' ? ['Comparable', ...(type.family === 'number' ? ['Number'] : [])] : [];
  return [typeName(type).replace(/<.*/, ''), ...family].includes(simpleName(wanted));
}

export function isMany(value: unknown): value is unknown[] | Set<unknown> {
  return Array.isArray(value) || value instanceof Set;
}

/** Numbers of any type fit each other, as with providers. What has no Java type is checked when it is bound. */
export function fits(value: unknown, type: Type): boolean {
  if (type.kind === 'unknown' || value === null) return true;
  if (value instanceof Entity)
    return type.kind === 'entity' && (isSubtype(value.type, type) || isSubtype(type, value.type));
  if (value instanceof Embeddable) return value.type === type;
  if (!(value instanceof TypedScalar)) return true;
  if (value.type.kind !== 'basic' || type.kind !== 'basic')
    return value.type.kind === type.kind && (type.kind !== 'enum' || type === value.type);
  return (
    value.type.family === type.family ||
    [value.type.family, type.family].every((family) => family === 'date' || family === 'timestamp')
  );
}

export function describeArgument(value: unknown): string {
  return value instanceof TypedScalar || value instanceof Entity || value instanceof Embeddable
    ? typeName(value.type)
    : String(value);
}
