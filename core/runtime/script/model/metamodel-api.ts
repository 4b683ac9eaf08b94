import { idAttributes, versionAttribute } from '../../../schema/hierarchy.ts';
import { type Attribute, isManaged, type ManagedType } from '../../../schema/types.ts';
import { raise } from '../../persistence/exceptions.ts';
import { JavaClass, PRIMITIVES, STRING, type Value } from '../language/classes.ts';
import { frozenSet } from '../library/collections.ts';
import { CLASS } from '../library/objects.ts';
import type { Bridge } from './bridge.ts';
import { idTypeOf } from './model-classes.ts';

const PACKAGE = 'jakarta.persistence.metamodel';

export const METAMODEL = new JavaClass<Bridge>(`${PACKAGE}.Metamodel`);
const TYPE = new JavaClass<{ javaClass: JavaClass }>(`${PACKAGE}.Type`, [], {
  key: ({ javaClass }) => `Type ${javaClass.qualifiedName}`,
  text: ({ javaClass }) => javaClass.name,
}).method('getJavaType', [], ({ javaClass }) => CLASS.wrap(javaClass));

type Managed = { bridge: Bridge; type: ManagedType; javaClass: JavaClass };
const MANAGED_TYPE = new JavaClass<Managed>(`${PACKAGE}.ManagedType`, [TYPE]);
const ENTITY_TYPE = new JavaClass<Managed>(`${PACKAGE}.EntityType`, [MANAGED_TYPE]);
const EMBEDDABLE_TYPE = new JavaClass<Managed>(`${PACKAGE}.EmbeddableType`, [MANAGED_TYPE]);

type Member = { bridge: Bridge; attribute: Attribute };
const ATTRIBUTE = new JavaClass<Member>(`${PACKAGE}.Attribute`, [], { text: ({ attribute }) => attribute.name });
const SINGULAR_ATTRIBUTE = new JavaClass<Member>(`${PACKAGE}.SingularAttribute`, [ATTRIBUTE]);
const PLURAL_ATTRIBUTE = new JavaClass<Member>(`${PACKAGE}.PluralAttribute`, [ATTRIBUTE]);

export const METAMODEL_CLASSES: readonly JavaClass[] = [
  ...[METAMODEL, TYPE, MANAGED_TYPE, ENTITY_TYPE, EMBEDDABLE_TYPE],
  ...[ATTRIBUTE, SINGULAR_ATTRIBUTE, PLURAL_ATTRIBUTE],
];

function managedType(bridge: Bridge, type: ManagedType): Value {
  return (type.kind === 'entity' ? ENTITY_TYPE : EMBEDDABLE_TYPE).wrap({
    bridge,
    type,
    javaClass: bridge.classOf(type),
  });
}

function attributeObject(bridge: Bridge, attribute: Attribute | undefined, what: string): Value {
  if (!attribute) return raise('IllegalArgumentException', `There is no ${what}.`);
  return (attribute.type.kind === 'collection' ? PLURAL_ATTRIBUTE : SINGULAR_ATTRIBUTE).wrap({ bridge, attribute });
}

const LOOKUPS = [
  ['entity', 'getEntities', ['entity']],
  ['embeddable', 'getEmbeddables', ['embeddable']],
  ['managedType', 'getManagedTypes', ['entity', 'embeddable']],
] as const;

for (const [one, all, kinds] of LOOKUPS) {
  const typesOf = ({ metamodel }: Bridge) =>
    [...metamodel.types.values()].filter(isManaged).filter(({ kind }) => kinds.some((each) => each === kind));
  METAMODEL.method(all, [], (bridge) => frozenSet(typesOf(bridge).map((type) => managedType(bridge, type)))).method(
    one,
    [CLASS],
    (bridge, javaClass) => {
      const type = typesOf(bridge).find((each) => bridge.classOf(each) === javaClass);
      return type ? managedType(bridge, type) : raise('IllegalArgumentException', `${javaClass.name} is no ${one}.`);
    },
  );
}

const attributesWhere =
  (test: (attribute: Attribute) => boolean) =>
  ({ bridge, type }: Managed) =>
    frozenSet([...type.attributes.values()].filter(test).map((attribute) => attributeObject(bridge, attribute, '')));

MANAGED_TYPE.method(
  'getAttributes',
  [],
  attributesWhere(() => true),
)
  .method(
    'getSingularAttributes',
    [],
    attributesWhere(({ type }) => type.kind !== 'collection'),
  )
  .method(
    'getPluralAttributes',
    [],
    attributesWhere(({ type }) => type.kind === 'collection'),
  )
  .method('getAttribute getSingularAttribute', [STRING], ({ bridge, type }, name) =>
    attributeObject(bridge, type.attributes.get(name), `attribute ${name} in ${type.name}`),
  );

const idsOf = ({ type }: Managed) => (type.kind === 'entity' ? idAttributes(type) : []);
const versionOf = ({ type }: Managed) => (type.kind === 'entity' ? versionAttribute(type) : undefined);

ENTITY_TYPE.method('getName', [], ({ type }) => type.name)
  .method('hasSingleIdAttribute', [], (self) => idsOf(self).length === 1)
  .method('hasVersionAttribute', [], (self) => versionOf(self) !== undefined)
  .method('getId', [CLASS], (self) => attributeObject(self.bridge, idsOf(self)[0], 'id attribute'))
  .method('getVersion', [CLASS], (self) => attributeObject(self.bridge, versionOf(self), 'version attribute'))
  .method('getIdType', [], ({ bridge, type }) => {
    const id = type.kind === 'entity' ? idTypeOf(bridge.metamodel, type) : undefined;
    return id && TYPE.wrap({ javaClass: bridge.classOf(id) });
  });

ATTRIBUTE.method('getName', [], ({ attribute }) => attribute.name)
  .method('isAssociation', [], ({ attribute }) => attribute.definition.relation !== undefined)
  .method('isCollection', [], ({ attribute }) => attribute.type.kind === 'collection')
  .method('getJavaType', [], ({ bridge, attribute: { type, definition, primitive } }) => {
    const primitiveClass = primitive && Object.values(PRIMITIVES).find(({ name }) => name === definition.type);
    return CLASS.wrap(primitiveClass || bridge.classOf(type));
  });

SINGULAR_ATTRIBUTE.method('isId', [], ({ attribute }) => attribute.definition.id === true).method(
  'isVersion',
  [],
  ({ attribute }) => attribute.definition.version === true,
);
