import type { Relation } from '../../../core/schema/format.ts';
import type { Metamodel } from '../../../core/schema/metamodel.ts';
import { type Attribute, elementOf, type ManagedType } from '../../../core/schema/types.ts';

/** From the owning side of an association to its target, or from an entity to its supertype. */
export interface Link {
  readonly from: string;
  readonly to: string;
  readonly kind: Relation | 'inheritance';
  readonly label: string;
}

export interface EntityGraph {
  readonly entities: readonly string[];
  readonly links: readonly Link[];
}

export function graphOf({ entities }: Metamodel): EntityGraph {
  const links = [...entities].flatMap(([from, entity]): Link[] => [
    ...(entity.supertype ? [{ from, to: entity.supertype.name, kind: 'inheritance' as const, label: '' }] : []),
    ...associationsOf(from, entity, '', new Set()),
  ]);
  return { entities: [...entities.keys()], links };
}

/** Those of mapped superclasses count as its own, since a mapped superclass has no box. */
export function ownAttributes(type: ManagedType | undefined): Attribute[] {
  return [...(type?.attributes.values() ?? [])].filter((attribute) => attribute.owner === type);
}

function* associationsOf(from: string, holder: ManagedType, prefix: string, seen: Set<ManagedType>): Iterable<Link> {
  seen.add(holder);
  for (const { name, type, definition } of ownAttributes(holder)) {
    const target = elementOf(type);
    if (target.kind === 'embeddable' && !seen.has(target))
      yield* associationsOf(from, target, `${prefix}${name}.`, seen);
    if (target.kind === 'entity' && definition.relation && !definition.mappedBy) {
      yield { from, to: target.name, kind: definition.relation, label: prefix + name };
    }
  }
}

/** The named entities and those one link away. */
export function neighbourhood(graph: EntityGraph, names: readonly string[]): EntityGraph {
  const centre = new Set(names);
  const near = new Set(graph.links.flatMap(({ from, to }) => (centre.has(from) || centre.has(to) ? [from, to] : [])));
  return subgraph(
    graph,
    graph.entities.filter((entity) => centre.has(entity) || near.has(entity)),
  );
}

export function subgraph({ links }: EntityGraph, entities: readonly string[]): EntityGraph {
  const kept = new Set(entities);
  return { entities, links: links.filter(({ from, to }) => kept.has(from) && kept.has(to)) };
}

/** Splits the entities into groups of at most `size`, each grown outwards from one entity along its links. */
export function clustersOf({ entities, links }: EntityGraph, size: number): string[][] {
  const neighbours = new Map(entities.map((entity) => [entity, new Set<string>()]));
  for (const { from, to } of links) {
    neighbours.get(from)?.add(to);
    neighbours.get(to)?.add(from);
  }
  const unplaced = new Set(entities);
  const clusters: string[][] = [];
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
