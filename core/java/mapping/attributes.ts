import type { AttributeDefinition, Cascade, CollectionKind, MapKey, Relation } from '../../schema/format.ts';
import { simpleName } from '../../schema/types.ts';
import { annotation, classOf, enumNames, repeated } from '../annotations.ts';
import { collectionKind } from '../jdk.ts';
import type { Annotation, TypeReference } from '../source/declarations.ts';
import { isLob, readColumn, readJoinColumns, readJoinTable, readOverrides, readOwnColumn, sqlName } from './columns.ts';
import { type MappingContext, qualifiedName, stated } from './context.ts';
import type { Member } from './members.ts';
import { CASCADES, ENUM_STORAGES, FETCHES, GENERATIONS, meaningOf, RELATIONS, TEMPORALS } from './vocabulary.ts';

/** What a member holds: one value or many, of entities or of other things. */
interface Shape {
  readonly relation: Relation | undefined;
  readonly collection: CollectionKind | undefined;
  readonly element: TypeReference;
  readonly key: TypeReference | undefined;
}

type Mapping = Partial<AttributeDefinition>;

const MAPPINGS = [...Object.values(RELATIONS), 'Any', 'ManyToAny', 'ElementCollection'];
const CUSTOM_STORAGE = ['Convert', 'Type', 'JdbcTypeCode', 'JdbcType', 'Lob', 'Basic', 'Column'];

/** Hibernate's older names for the standard cascades. */
const HIBERNATE_CASCADES = new Map(Object.entries({ DELETE: 'REMOVE', SAVE_UPDATE: 'PERSIST', EVICT: 'DETACH' }));

export function readAttribute(context: MappingContext, member: Member): AttributeDefinition {
  const { constants } = context;
  const mapping = annotation(member, ...MAPPINGS) ?? annotation(member, 'Basic');
  const shape = shapeOf(context, member, mapping);
  return stated({
    name: member.name,
    type: elementName(context, member, shape),
    relation: shape.relation,
    collection: shape.collection,
    ...readIdentity(member),
    ...(shape.relation ? readAssociation(context, member, mapping) : readValueMapping(context, member, shape)),
    overrides: readOverrides(constants, member),
    joinTable: readJoinTable(constants, annotation(member, 'JoinTable', 'CollectionTable')),
    optional: constants.flag(mapping, 'optional'),
    fetch: meaningOf(FETCHES, enumNames(mapping, 'fetch')[0]),
    ...(shape.collection && readOrderAndKey(context, member, shape)),
  });
}

function shapeOf(context: MappingContext, member: Member, mapping: Annotation | undefined): Shape {
  const { type } = member;
  const container = type.dimensions > 0 ? 'list' : collectionKind(qualifiedName(context.project, type));
  const object = { ...type, name: 'java.lang.Object', arguments: [], dimensions: 0 };
  const item = type.dimensions > 0 ? { ...type, dimensions: type.dimensions - 1 } : (type.arguments.at(-1) ?? object);
  const relation = relationOf(mapping) ?? impliedRelation(context, member, container ? item : type, !!container);
  const many = relation === 'oneToMany' || relation === 'manyToMany' || mapping?.name === 'ElementCollection';
  const target =
    classOf(mapping, 'targetEntity') ??
    classOf(mapping, 'targetClass') ??
    classOf(annotation(member, 'Target'), 'value');
  // Getters of optional values may wrap them.
  const single = type.name === 'Optional' ? item : type;
  return {
    relation,
    collection: many ? (container ?? 'collection') : undefined,
    element: mapping?.name.endsWith('Any') ? object : (target ?? (many ? item : single)),
    key:
      classOf(annotation(member, 'MapKeyClass'), 'value') ?? (type.arguments.length > 1 ? type.arguments[0] : object),
  };
}

function relationOf(mapping: Annotation | undefined): Relation | undefined {
  if (mapping?.name === 'Any') return 'manyToOne';
  return mapping?.name === 'ManyToAny' ? 'manyToMany' : meaningOf(RELATIONS, mapping?.name);
}

function impliedRelation(context: MappingContext, member: Member, element: TypeReference, many: boolean) {
  const target = context.project.declarationOf(element);
  if (!target || context.roles.get(target) !== 'entity' || annotation(member, ...CUSTOM_STORAGE)) return undefined;
  const relation = many ? 'oneToMany' : 'manyToOne';
  const message = `${member.name} holds the entity ${target.name} but has no association annotation. It was read as @${RELATIONS[relation]}.`;
  context.notes.add('java-mapping', element.scope.file, message, member);
  return relation;
}

function elementName(context: MappingContext, member: Member, { relation, element }: Shape): string {
  const target = context.project.declarationOf(element);
  if (relation && target && context.roles.get(target) !== 'entity') {
    const message = `${member.name} refers to ${target.name}, which has no @Entity, so paths through it are not checked.`;
    context.notes.at('java-mapping', element, message);
    return 'Object';
  }
  return context.typeName(element, !annotation(member, 'Type', 'JdbcTypeCode'));
}

function readIdentity(member: Member): Mapping {
  const generator = annotation(member, 'GeneratedValue');
  const strategy = generator && (meaningOf(GENERATIONS, enumNames(generator, 'strategy')[0]) ?? 'auto');
  return {
    id: annotation(member, 'Id', 'EmbeddedId') && true,
    generated: annotation(member, 'UuidGenerator') ? 'uuid' : strategy,
    version: annotation(member, 'Version') && true,
  };
}

function readValueMapping(context: MappingContext, member: Member, { element, collection }: Shape): Mapping {
  const column = readOwnColumn(context.constants, member, simpleName(element.name) === 'String' && !collection);
  return {
    // A formula is SQL of the user's database. Here it becomes a column that is only read.
    column: annotation(member, 'Formula') ? { insertable: false, updatable: false } : column,
    enumerated: enumStorage(annotation(member, 'Enumerated')),
    temporal: meaningOf(TEMPORALS, enumNames(annotation(member, 'Temporal'), 'value')[0]),
    converter: converterOf(context, member, element),
    lob: isLob(context.constants, member) || undefined,
  };
}

function enumStorage(source: Annotation | undefined) {
  return source && (meaningOf(ENUM_STORAGES, enumNames(source, 'value')[0]) ?? 'ordinal');
}

function converterOf(context: MappingContext, member: Member, element: TypeReference): string | undefined {
  const { constants, project } = context;
  const convert = repeated(member, 'Convert').find((source) => !source.values.has('attributeName'));
  if (constants.flag(convert, 'disableConversion')) return undefined;
  const custom = convert ?? annotation(member, 'Type');
  const type = classOf(custom, 'converter') ?? classOf(custom, 'value');
  if (type) return qualifiedName(project, type);
  const automatic = context.autoConverters.get(qualifiedName(project, element));
  // Hibernate 5 and EclipseLink name their converters with a string.
  if (custom) return automatic ?? 'CustomConverter';
  return annotation(member, 'Id', 'Version', 'Enumerated', 'Temporal') ? undefined : automatic;
}

function readAssociation({ constants }: MappingContext, member: Member, mapping: Annotation | undefined): Mapping {
  const mapsId = annotation(member, 'MapsId');
  const cascades = [...enumNames(mapping, 'cascade'), ...enumNames(annotation(member, 'Cascade'), 'value')];
  const standard = (name: string): Cascade[] => {
    const cascade = meaningOf(CASCADES, HIBERNATE_CASCADES.get(name) ?? name);
    return cascade ? [cascade] : [];
  };
  const ownsTargets = cascades.includes('DELETE_ORPHAN') || annotation(member, 'PrivateOwned');
  const canOwn = mapping?.name.startsWith('One');
  return {
    mappedBy: constants.text(mapping, 'mappedBy') || undefined,
    mapsId: mapsId && (constants.text(mapsId, 'value') ?? ''),
    joinColumns: readJoinColumns(constants, repeated(member, 'JoinColumn')),
    cascade: [...new Set(cascades.flatMap(standard))],
    orphanRemoval: ownsTargets && canOwn ? true : constants.flag(mapping, 'orphanRemoval'),
  };
}

function readOrderAndKey(context: MappingContext, member: Member, { collection, key }: Shape): Mapping {
  const orderColumn = annotation(member, 'OrderColumn', 'IndexColumn');
  const orderBy = annotation(member, 'OrderBy');
  return {
    orderColumn: orderColumn && (sqlName(context.constants, orderColumn) ?? ''),
    orderBy: orderBy && (context.constants.text(orderBy, 'value') ?? ''),
    key: collection === 'map' && key ? readKey(context, member, key) : undefined,
  };
}

function readKey(context: MappingContext, member: Member, type: TypeReference): MapKey {
  const { constants } = context;
  const attribute = annotation(member, 'MapKey');
  return stated({
    type: context.typeName(type, true),
    attribute: attribute && (constants.text(attribute, 'name') ?? ''),
    column: readColumn(constants, annotation(member, 'MapKeyColumn')),
    joinColumns: readJoinColumns(constants, repeated(member, 'MapKeyJoinColumn')),
    enumerated: enumStorage(annotation(member, 'MapKeyEnumerated')),
    temporal: meaningOf(TEMPORALS, enumNames(annotation(member, 'MapKeyTemporal'), 'value')[0]),
  });
}
