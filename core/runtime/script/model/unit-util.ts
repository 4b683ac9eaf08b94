import { idAttributes, versionAttribute } from '../../../schema/hierarchy.ts';
import { raise } from '../../persistence/exceptions.ts';
import { Entity, PersistentCollection } from '../../persistence/objects.ts';
import { isObject, JavaClass, type Parameter, STRING, type Value } from '../language/classes.ts';
import { box } from '../language/objects.ts';
import { ANY } from '../language/parameters.ts';
import type { Bridge } from './bridge.ts';
import { idTypeOf } from './model-classes.ts';

export const UNIT_UTIL = new JavaClass<Bridge>('jakarta.persistence.PersistenceUnitUtil');

function attributeValue(bridge: Bridge, object: Entity, name: string | undefined): Value {
  const attribute = object.type.attributes.get(name ?? '');
  return attribute ? box(bridge.toJava(object.fields.get(attribute.name) ?? null, attribute.type)) : null;
}

function identifierOf(bridge: Bridge, object: Entity): Value {
  const parts = idAttributes(object.type).map(({ name }) => {
    const field = object.fields.get(name);
    return [
      name,
      field instanceof Entity ? identifierOf(bridge, field) : attributeValue(bridge, object, name),
    ] as const;
  });
  const type = idTypeOf(bridge.metamodel, object.type);
  return type?.kind === 'class' && parts.length > 1
    ? bridge.classOf(type).wrap(new Map(parts))
    : (parts[0]?.[1] ?? null);
}

const ENTITY: Parameter<Entity> = {
  ...ANY,
  convert: (value) =>
    isObject(value) && value.state instanceof Entity
      ? value.state
      : raise('IllegalArgumentException', 'The object is not an entity.'),
};

UNIT_UTIL.method('isLoaded', [ENTITY], (_, object) => object.isLoaded)
  .method('isLoaded', [ENTITY, STRING], (_, object, name) => {
    const field = object.fields.get(name);
    if (field instanceof PersistentCollection) return field.items !== undefined;
    return field instanceof Entity ? field.isLoaded : field !== undefined;
  })
  .method('load', [ENTITY], (_, object) => object.initialize())
  .method('load', [ENTITY, STRING], async (_, object, name) => void (await object.load(name)))
  .method('getIdentifier', [ENTITY], identifierOf)
  .method('getVersion', [ENTITY], async (bridge, object) => {
    await object.initialize();
    return attributeValue(bridge, object, versionAttribute(object.type)?.name);
  });
