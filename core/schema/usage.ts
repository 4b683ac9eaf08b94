import type { Binding } from '../analysis/binding.ts';
import type { Node } from '../syntax/nodes.ts';
import { walk } from '../syntax/tree.ts';
import { type EntityType, elementOf, type Type } from './types.ts';

/** The entities that a query names, ranges over or passes through on a path. */
export function entitiesUsed(root: Node, binding: Binding): Set<EntityType> {
  const used = new Set<EntityType>();
  const add = (type: Type) => {
    const entity = type.kind === 'entityClass' ? type.entity : elementOf(type);
    if (entity?.kind === 'entity') used.add(entity);
  };
  for (const { variables } of binding.scopes) for (const { type } of variables) add(type);
  walk(root, (node) => add(binding.typeOf(node)));
  return used;
}
