import type { Schema } from '../../core/schema/format.ts';
import { metamodelOf } from '../../core/schema/metamodel.ts';
import { simpleName } from '../../core/schema/types.ts';
import { capitalize } from '../../core/wording.ts';

/** A first script for any model: load a few entities, change one, commit. Undefined for a model without entities. */
export function starterScript(schema: Schema): string | undefined {
  const [entity] = metamodelOf(schema).entities.values();
  if (!entity) return undefined;
  const className = simpleName(entity.className);
  const text = [...entity.attributes.values()].find(
    ({ type, definition }) =>
      type.kind === 'basic' && type.name === 'String' && !definition.id && !definition.column?.length,
  );
  const change = text ? `first.set${capitalize(text.name)}("Changed");` : 'em.detach(first);';
  return `em.getTransaction().begin();

List<${className}> found = em
    .createQuery("SELECT x FROM ${entity.name} x", ${className}.class)
    .setMaxResults(2)
    .getResultList();
System.out.println("Found " + found);

if (!found.isEmpty()) {
  ${className} first = found.get(0);
  ${change}
}
em.getTransaction().commit();`;
}
