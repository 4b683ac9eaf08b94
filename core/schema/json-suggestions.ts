import { getLocation } from 'jsonc-parser';
import type { Span } from '../problem.ts';
import { BASIC, PRIMITIVES } from './basic-types.ts';
import { catalogOf } from './catalog.ts';
import type { Schema } from './format.ts';
import { allowedAt } from './shape.ts';

interface JsonSuggestions extends Span {
  readonly kind: 'property' | 'value';
  /** Each replaces the span once it is put in quotes. */
  readonly names: readonly string[];
}

/** The properties or values that may stand at an offset in a schema's text, with type names taken from `schema`. */
export function suggestInJson(text: string, offset: number, schema: Schema): JsonSuggestions {
  const { path, isAtPropertyKey, previousNode: node } = getLocation(text, offset);
  const isInside = node && offset >= node.offset && offset <= node.offset + node.length;
  const span = isInside ? { start: node.offset, end: node.offset + node.length } : { start: offset, end: offset };
  if (isAtPropertyKey) return { ...span, kind: 'property', names: allowedAt(path.slice(0, -1)).properties };
  return { ...span, kind: 'value', names: typeNamesFor(path.at(-1), schema) ?? allowedAt(path).values };
}

function typeNamesFor(property: string | number | undefined, schema: Schema): string[] | undefined {
  const { entries, managed } = catalogOf(schema);
  const defined = (property === 'extends' ? managed : entries).map(({ definition }) => definition.name);
  if (property === 'extends' || property === 'idClass') return defined;
  if (property === 'type' || property === 'returns') return [...defined, ...Object.keys(BASIC), ...PRIMITIVES.keys()];
  return undefined;
}
