import { type Catalog, catalogOf } from './catalog.ts';
import type { ManagedDefinition, Schema } from './format.ts';
import { error, type SchemaProblem } from './schema-problem.ts';

export const MAX_SCHEMA_TEXT_LENGTH = 10_000_000;
/** In each list of types, and of functions. */
export const MAX_TYPES = 5_000;
/** Attributes of a type, constants of an enum, and any other inner list. */
export const MAX_MEMBERS = 5_000;
export const MAX_NAME_LENGTH = 1_000;
export const MAX_QUERY_TEXT_LENGTH = 1_000_000;
export const MAX_INHERITANCE_DEPTH = 50;
const MAX_EMBEDDING_DEPTH = 50;
/** Of one type, with inherited attributes added and embeddables spread out. */
const MAX_FLAT_ATTRIBUTES = 10_000;
/** The same, over all types. */
const MAX_TOTAL_ATTRIBUTES = 500_000;

/** Finds the first type that is small to write down but too large to resolve or to map to a table. */
export function checkLimits(schema: Schema): SchemaProblem[] {
  const catalog = catalogOf(schema);
  const tooDeep = catalog.managed.find(({ definition }) => inheritsTooDeeply(catalog, definition));
  if (tooDeep) {
    const message = `${tooDeep.definition.name} has more than ${MAX_INHERITANCE_DEPTH} superclasses, which is the limit.`;
    return [error('schema-too-large', [tooDeep.section, tooDeep.index, 'extends'], message)];
  }
  const measure = measurer(catalog);
  let total = 0;
  for (const { section, index, definition } of catalog.managed) {
    const { attributes, depth } = measure(definition.name, 0);
    total += attributes;
    if (total > MAX_TOTAL_ATTRIBUTES) {
      return [error('schema-too-large', [], `A schema may have at most ${MAX_TOTAL_ATTRIBUTES} attributes in all.`)];
    }
    const excess =
      (depth > MAX_EMBEDDING_DEPTH && `nests embeddables more than ${MAX_EMBEDDING_DEPTH} deep`) ||
      (attributes > MAX_FLAT_ATTRIBUTES && `has more than ${MAX_FLAT_ATTRIBUTES} attributes, counting embedded ones`);
    if (excess)
      return [error('schema-too-large', [section, index, 'name'], `${definition.name} ${excess}, which is the limit.`)];
  }
  return [];
}

function inheritsTooDeeply(catalog: Catalog, definition: ManagedDefinition): boolean {
  return catalog.lineage(definition.name).length - 1 > MAX_INHERITANCE_DEPTH;
}

interface Size {
  readonly attributes: number;
  readonly depth: number;
}

function measurer(catalog: Catalog): (name: string, level: number) => Size {
  const leaf: Size = { attributes: 1, depth: 0 };
  const sizes = new Map<string, Size>();
  return function measure(name, level) {
    const known = sizes.get(name);
    if (known || level > MAX_EMBEDDING_DEPTH) return known ?? leaf;
    // A cycle meets this entry and ends. It is reported by the consistency checks.
    sizes.set(name, leaf);
    const size = { attributes: 0, depth: 0 };
    for (const { type } of catalog.attributes(name)) {
      const embedded = catalog.find(type)?.section === 'embeddables' ? measure(type, level + 1) : undefined;
      size.attributes += embedded?.attributes ?? 1;
      size.depth = Math.max(size.depth, embedded ? embedded.depth + 1 : 0);
    }
    sizes.set(name, size);
    return size;
  };
}
