import type { BoundParameter } from '../../core/analysis/binding.ts';
import type { Temporal } from '../../core/schema/format.ts';
import type { Metamodel } from '../../core/schema/metamodel.ts';
import { elementOf, type Type, typeName, UNKNOWN } from '../../core/schema/types.ts';

/** A parameter as plain data. A `Type` reaches the whole schema, so it crosses from the worker by name. */
export interface ParameterInfo {
  readonly name: string;
  /** As Java spells it. */
  readonly typeName: string;
  readonly isList: boolean;
  readonly element: { readonly name: string; readonly isClass: boolean };
  readonly temporal: Temporal | undefined;
}

export function describeParameter({ name, type, attribute }: BoundParameter): ParameterInfo {
  const element = elementOf(type);
  const named = element.kind === 'entityClass' ? element.entity : element;
  const elementName = named?.kind === 'basic' ? named.className : named && 'definition' in named ? named.name : '';
  return {
    name,
    typeName: typeName(type),
    isList: type.kind === 'collection',
    element: { name: elementName, isClass: element.kind === 'entityClass' },
    temporal: attribute?.definition.temporal,
  };
}

export function elementTypeOf({ element: { name, isClass } }: ParameterInfo, metamodel: Metamodel): Type {
  if (isClass) return { kind: 'entityClass', entity: metamodel.entities.get(name) };
  return name ? metamodel.resolve(name) : UNKNOWN;
}
