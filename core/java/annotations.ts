import { simpleName } from '../schema/types.ts';
import { itemsOf } from './constants.ts';
import type { Annotation, TypeReference } from './source/declarations.ts';

export interface Annotated {
  readonly annotations: readonly Annotation[];
}

/** The first annotation with one of the names. */
export function annotation({ annotations }: Annotated, ...names: string[]): Annotation | undefined {
  return annotations.find(({ name }) => names.includes(name));
}

/** A repeatable annotation, whether repeated or gathered in its container: `@JoinColumn` and `@JoinColumns`. */
export function repeated({ annotations }: Annotated, name: string): Annotation[] {
  const container = name.endsWith('y') ? `${name.slice(0, -1)}ies` : `${name}s`;
  return annotations.flatMap((found) => {
    if (found.name === container) return nested(found, 'value');
    return found.name === name ? [found] : [];
  });
}

export function nested(outer: Annotation | undefined, element: string): Annotation[] {
  return itemsOf(outer, element).filter((item) => item.kind === 'annotation');
}

/** The enum constants of an element, without their type: `LAZY` for `FetchType.LAZY`. */
export function enumNames(outer: Annotation | undefined, element: string): string[] {
  return itemsOf(outer, element).flatMap((item) => (item.kind === 'name' ? [simpleName(item.name)] : []));
}

export function classOf(outer: Annotation | undefined, element: string): TypeReference | undefined {
  return itemsOf(outer, element).find((item) => item.kind === 'class')?.type;
}
