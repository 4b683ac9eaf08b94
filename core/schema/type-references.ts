import { isManagedEntry } from './catalog.ts';
import type { ClassDefinition, EntityDefinition, Schema } from './format.ts';
import { mapList, mapTypes, patch } from './update.ts';

type Replace = (name: string) => string;

/** Replaces the name wherever a type is referred to, outside the text of queries. Definitions keep their own names. */
export function mapTypeReferences(schema: Schema, replace: Replace): Schema {
  const updated = mapTypes(schema, (entry) => {
    if (entry.section === 'enums') return entry.definition;
    return isManagedEntry(entry) ? inManaged(entry.definition, replace) : inConstructors(entry.definition, replace);
  });
  const functions = mapList(schema.functions, (declared) =>
    patch(declared, { parameters: mapList(declared.parameters, replace), returns: replace(declared.returns) }),
  );
  return patch(updated, { functions });
}

function inManaged(definition: EntityDefinition, replaceAnywhere: Replace): EntityDefinition {
  const replace: Replace = (name) => (definition.typeParameters?.includes(name) ? name : replaceAnywhere(name));
  return patch(inConstructors(definition, replace), {
    extends: definition.extends && replace(definition.extends),
    idClass: definition.idClass && replace(definition.idClass),
    typeArguments: mapList(definition.typeArguments, replace),
    attributes: mapList(definition.attributes, (attribute) => {
      const { type, key } = attribute;
      return patch(attribute, { type: replace(type), key: key && patch(key, { type: replace(key.type) }) });
    }),
    resultSetMappings: mapList(definition.resultSetMappings, (mapping) =>
      patch(mapping, {
        entities: mapList(mapping.entities, (result) => patch(result, { type: replace(result.type) })),
        classes: mapList(mapping.classes, (result) => patch(result, { type: replace(result.type) })),
      }),
    ),
    namedQueries: mapList(definition.namedQueries, (query) =>
      patch(query, { resultType: query.resultType && replace(query.resultType) }),
    ),
  });
}

function inConstructors<D extends ClassDefinition>(definition: D, replace: Replace): D {
  const constructors = mapList(definition.constructors, (parameters) =>
    mapList(parameters, (parameter) => patch(parameter, { type: replace(parameter.type) })),
  );
  return patch<ClassDefinition>(definition, { constructors }) as D;
}
