import type { Cascade } from '../../schema/format.ts';
import type { Attribute } from '../../schema/types.ts';
import { targetOf } from '../../sql/mapping/columns.ts';
import type { Basic, EntityMapping, Link, Property, Reference } from '../../sql/mapping/types.ts';
import { type Composite, Embeddable, Entity, type Field, type Item, isEntry, PersistentCollection } from './objects.ts';

/** An attribute of an entity, or of an embeddable in it, that is not itself an embeddable. */
export interface Leaf<Kind = Basic | Reference | Link> {
  /** With dots through embeddables. */
  readonly name: string;
  readonly path: readonly string[];
  readonly property: Kind & Property;
  /** Whether it is, or supplies, a part of the id. */
  readonly isId: boolean;
}

export type ColumnLeaf = Leaf<Basic | Reference>;
export type LinkLeaf = Leaf<Link>;

/** An entity's attributes, flattened and sorted by where they are stored. */
interface Layout {
  readonly columns: readonly ColumnLeaf[];
  /** The association of a derived id comes last, so that it wins over the 0 of a primitive. */
  readonly ids: readonly ColumnLeaf[];
  readonly links: readonly LinkLeaf[];
  readonly associations: readonly Leaf[];
  readonly version: Leaf<Basic> | undefined;
}

const layouts = new WeakMap<EntityMapping, Layout>();

export function layoutOf(entity: EntityMapping): Layout {
  const known = layouts.get(entity);
  if (known) return known;
  const leaves = leavesOf(entity.properties, [], false);
  const columns = leaves.filter((leaf): leaf is ColumnLeaf => leaf.property.kind !== 'link');
  const layout = {
    columns,
    ids: ['basic', 'reference'].flatMap((kind) =>
      columns.filter(({ isId, property }) => isId && property.kind === kind),
    ),
    links: leaves.filter((leaf): leaf is LinkLeaf => leaf.property.kind === 'link'),
    associations: leaves.filter(({ property }) =>
      property.kind === 'link' ? targetOf(property) : property.kind === 'reference',
    ),
    version: leaves.find(
      (leaf): leaf is Leaf<Basic> => leaf.property.kind === 'basic' && !!leaf.property.attribute.definition.version,
    ),
  };
  layouts.set(entity, layout);
  return layout;
}

function leavesOf(properties: ReadonlyMap<string, Property>, within: readonly string[], inId: boolean): Leaf[] {
  return [...properties].flatMap(([name, property]): Leaf[] => {
    const path = [...within, name];
    const { id, mapsId } = property.attribute.definition;
    const isId = inId || (within.length === 0 && (id === true || mapsId !== undefined));
    if (property.kind === 'embedded') return leavesOf(property.properties, path, isId);
    return property.kind === 'unmapped' ? [] : [{ name: path.join('.'), path, property, isId }];
  });
}

/** Null where an embeddable on the way is. */
export function fieldAt(owner: Composite, path: readonly string[]): Field {
  let field: Field | Composite = owner;
  for (const name of path)
    field = field === owner || field instanceof Embeddable ? ((field as Composite).fields.get(name) ?? null) : null;
  return field as Field;
}

/** Makes the embeddables on the way, where they are null. */
export function setFieldAt(owner: Composite, [name = '', ...rest]: readonly string[], field: Field): void {
  const type = owner.type.attributes.get(name)?.type;
  if (rest.length === 0 || type?.kind !== 'embeddable') return void owner.fields.set(name, field);
  const existing = owner.fields.get(name);
  const inner = existing instanceof Embeddable ? existing : new Embeddable(type);
  owner.fields.set(name, inner);
  setFieldAt(inner, rest, field);
}

/** What a link or a reference holds, a to-one as a list too. Undefined for a collection that is not loaded. */
export function itemsIn(field: Field): Item[] | undefined {
  if (field instanceof PersistentCollection) return field.items && [...field.items];
  return field === null ? [] : [field];
}

export function entitiesAmong(items: Iterable<Item> = []): Entity[] {
  return [...items].map((item) => (isEntry(item) ? item[1] : item)).filter((item) => item instanceof Entity);
}

/** An entity that a collection holds other than as an element. */
interface InnerReference {
  /** With dots from the collection's owner. */
  readonly name: string;
  /** The association in an embeddable element. Undefined for a map's key. */
  readonly attribute?: Attribute;
  readonly target: Entity;
}

/** The keys of a link that are entities, and the entities that its embeddables refer to. */
export function innerReferences(owner: Composite, { name, path }: LinkLeaf): InnerReference[] {
  return (itemsIn(fieldAt(owner, path)) ?? []).flatMap((item) => {
    if (!isEntry(item)) return referencesIn(item, name);
    const [key, value] = item;
    const inKey = key instanceof Entity ? [{ name, target: key }] : referencesIn(key, name);
    return [...inKey, ...referencesIn(value, name)];
  });
}

function referencesIn(holder: Field, within: string): InnerReference[] {
  if (!(holder instanceof Embeddable)) return [];
  return [...holder.fields].flatMap(([own, field]) => {
    const [name, attribute] = [`${within}.${own}`, holder.type.attributes.get(own)];
    return field instanceof Entity ? [{ name, attribute, target: field }] : referencesIn(field, name);
  });
}

export function cascades({ definition }: Attribute, operation: Exclude<Cascade, 'all'>): boolean {
  const { cascade = [], orphanRemoval } = definition;
  return cascade.includes(operation) || cascade.includes('all') || (operation === 'remove' && orphanRemoval === true);
}

export function isEager({ attribute: { definition, type } }: Property): boolean {
  return definition.fetch === undefined ? type.kind !== 'collection' : definition.fetch === 'eager';
}
