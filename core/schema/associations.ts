import type { Catalog, DeclaredAttribute } from './catalog.ts';
import type { AttributeDefinition, Relation } from './format.ts';

export const RELATION_NOUNS: Readonly<Record<Relation, string>> = {
  oneToOne: 'one-to-one',
  manyToOne: 'many-to-one',
  oneToMany: 'one-to-many',
  manyToMany: 'many-to-many',
};

/** The same association, seen from its other end. */
export const INVERSE_RELATIONS: Readonly<Record<Relation, Relation>> = {
  oneToOne: 'oneToOne',
  manyToOne: 'oneToMany',
  oneToMany: 'manyToOne',
  manyToMany: 'manyToMany',
};

export function isToMany(relation: Relation | undefined): boolean {
  return relation === 'oneToMany' || relation === 'manyToMany';
}

/** The other end of a bidirectional association, whichever end owns it. */
export function otherSideOf(catalog: Catalog, attribute: AttributeDefinition): DeclaredAttribute | undefined {
  if (!attribute.relation) return undefined;
  if (attribute.mappedBy) return catalog.findPath(attribute.type, attribute.mappedBy);
  for (const { name: owner, attributes } of catalog.lineage(attribute.type)) {
    const inverse = attributes.find(
      ({ type, mappedBy }) => mappedBy && catalog.findPath(type, mappedBy)?.attribute === attribute,
    );
    if (inverse) return { owner, attribute: inverse };
  }
  return undefined;
}
