import { idAttributes } from '../schema/hierarchy.ts';
import { type Attribute, elementOf, type ManagedType, type Type } from '../schema/types.ts';

/** Finds the attribute that someone had in mind who wrote a column's or a type's name, or left out an embeddable. */

interface Reachable {
  readonly route: string;
  readonly attribute: Attribute;
}

/** Its attributes and those of its embeddables. The depth is bounded, since an embeddable may hold itself by mistake. */
function reachableAttributes(owner: ManagedType, prefix = '', depth = 3): Reachable[] {
  return [...owner.attributes.values()].flatMap((attribute) => {
    const route = prefix + attribute.name;
    const { type } = attribute;
    const inner = type.kind === 'embeddable' && depth > 1 ? reachableAttributes(type, `${route}.`, depth - 1) : [];
    return [{ route, attribute }, ...inner];
  });
}

const fold = (name: string | undefined) => name?.toLowerCase().replaceAll('_', '');

/** The path to what a column holds: `lastName` for `last_name`, and `department.id` for `department_id`. */
function routeToColumn({ route, attribute }: Reachable, name: string): string | undefined {
  const { definition, type } = attribute;
  const wanted = fold(name);
  if (fold(definition.column?.name) === wanted || fold(attribute.name) === wanted) return route;
  const id = type.kind === 'entity' ? idAttributes(type)[0]?.name : undefined;
  if (!id) return undefined;
  const isForeignKey = fold(definition.joinColumns?.[0]?.name) === wanted || fold(attribute.name + id) === wanted;
  return isForeignKey ? `${route}.${id}` : undefined;
}

export function routeOfColumn(owner: ManagedType, column: string): string | undefined {
  return reachableAttributes(owner)
    .map((candidate) => routeToColumn(candidate, column))
    .find(Boolean);
}

/** The names of the attributes that lead to a wanted type, or to a collection of it. */
export function attributesOfType(owner: ManagedType, isWanted: (type: Type) => boolean): string[] {
  return [...owner.attributes.values()].filter(({ type }) => isWanted(elementOf(type))).map(({ name }) => name);
}

export function routeOfEmbedded(owner: ManagedType, name: string): string | undefined {
  return reachableAttributes(owner).find(({ attribute }) => attribute.name === name)?.route;
}
