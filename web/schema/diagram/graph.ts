import { isToMany } from '../../../core/schema/associations.ts';
import type { Relation } from '../../../core/schema/format.ts';
import type { Metamodel } from '../../../core/schema/metamodel.ts';
import { type Attribute, type EntityType, elementOf, type ManagedType } from '../../../core/schema/types.ts';

/** From the owning side of an association to its target, or from an entity to its supertype. */
export interface Link {
  readonly from: EntityType;
  readonly to: EntityType;
  readonly kind: Relation | 'inheritance';
  readonly label: string;
}

export interface EntityGraph {
  readonly entities: readonly EntityType[];
  readonly links: readonly Link[];
}

export function graphOf(metamodel: Metamodel): EntityGraph {
  const entities = [...metamodel.entities.values()];
  const links = entities.flatMap((entity): Link[] => [
    ...(entity.supertype ? [{ from: entity, to: entity.supertype, kind: 'inheritance' as const, label: '' }] : []),
    ...associationsOf(entity, entity, '', new Set()),
  ]);
  return { entities, links };
}

/** Those of mapped superclasses count as its own, since a mapped superclass has no box. */
export function ownAttributes(type: ManagedType): Attribute[] {
  return [...type.attributes.values()].filter((attribute) => attribute.owner === type);
}

function* associationsOf(
  from: EntityType,
  holder: ManagedType,
  prefix: string,
  seen: Set<ManagedType>,
): Iterable<Link> {
  seen.add(holder);
  for (const { name, type, definition } of ownAttributes(holder)) {
    const target = elementOf(type);
    if (target.kind === 'embeddable' && !seen.has(target))
      yield* associationsOf(from, target, `${prefix}${name}.`, seen);
    if (target.kind === 'entity' && definition.relation && !definition.mappedBy) {
      yield { from, to: target, kind: definition.relation, label: prefix + name };
    }
  }
}

export function isManyAt(end: 'from' | 'to', { kind }: Link): boolean {
  return kind !== 'inheritance' && (end === 'to' ? isToMany(kind) : kind.startsWith('many'));
}

/** The named entities and those one link away. */
export function neighbourhood(graph: EntityGraph, names: ReadonlySet<string>): EntityGraph {
  const touching = graph.links.filter(({ from, to }) => names.has(from.name) || names.has(to.name));
  const near = new Set(touching.flatMap(({ from, to }) => [from, to]));
  return subgraph(
    graph,
    graph.entities.filter((entity) => names.has(entity.name) || near.has(entity)),
  );
}

export function subgraph({ links }: EntityGraph, entities: readonly EntityType[]): EntityGraph {
  const kept = new Set(entities);
  return { entities, links: links.filter(({ from, to }) => kept.has(from) && kept.has(to)) };
}

/** Splits the entities into groups of at most `size`, each grown outwards from one entity along its links. */
export function clustersOf({ entities, links }: EntityGraph, size: number): EntityType[][] {
  const neighbours = new Map(entities.map((entity) => [entity, new Set<EntityType>()]));
  for (const { from, to } of links) {
    neighbours.get(from)?.add(to);
    neighbours.get(to)?.add(from);
  }
  const unplaced = new Set(entities);
  const clusters: EntityType[][] = [];
  for (const seed of unplaced) {
    unplaced.delete(seed);
    const cluster = [seed];
    for (const member of cluster) {
      for (const neighbour of neighbours.get(member) ?? []) {
        if (cluster.length < size && unplaced.delete(neighbour)) cluster.push(neighbour);
      }
    }
    clusters.push(cluster);
  }
  return clusters;
}
