import type {
  AttributeDefinition,
  ClassDefinition,
  EntityDefinition,
  ManagedDefinition,
  NamedDefinition,
} from '../../schema/format.ts';
import { annotation, classOf, enumNames, nested, repeated } from '../annotations.ts';
import type { TypeDeclaration } from '../source/declarations.ts';
import { readAttribute } from './attributes.ts';
import { readJoinColumns, readOverrides, sqlName, undelimited } from './columns.ts';
import { constructorsOf } from './constructors.ts';
import { type MappingContext, stated } from './context.ts';
import { readNamedQueries, readResultSetMappings } from './named-queries.ts';
import { readSuperclass } from './supertypes.ts';
import { meaningOf, STRATEGIES } from './vocabulary.ts';

/** What a class adds to its name. */
type Body<D> = Omit<D, keyof NamedDefinition>;

export function readEntity(context: MappingContext, type: TypeDeclaration): Body<EntityDefinition> {
  const { constants } = context;
  const managed = readManaged(context, type);
  // Hibernate also reads these from a mapped superclass above the root entity.
  const [, ...ancestors] = context.project.lineage(type);
  const isRoot = ancestors.every((ancestor) => context.roles.get(ancestor) !== 'entity');
  const hierarchy = { annotations: [type, ...(isRoot ? ancestors : [])].flatMap((level) => level.annotations) };
  const inheritance = annotation(hierarchy, 'Inheritance');
  return {
    ...stated({
      table: sqlName(constants, annotation(type, 'Table')),
      uniqueConstraints: [...tableConstraints(context, type), ...naturalId(type, managed.attributes)],
      inheritance: inheritance && (meaningOf(STRATEGIES, enumNames(inheritance, 'strategy')[0]) ?? 'singleTable'),
      discriminatorColumn: sqlName(constants, annotation(hierarchy, 'DiscriminatorColumn')),
      discriminatorValue: constants.text(annotation(type, 'DiscriminatorValue'), 'value'),
      interfaces: interfacesOf(context, type),
      primaryKeyJoinColumns: readJoinColumns(constants, repeated(type, 'PrimaryKeyJoinColumn')),
    }),
    ...managed,
  };
}

export function readManaged(context: MappingContext, type: TypeDeclaration): Body<ManagedDefinition> {
  const { persistent, transient } = context.access.membersOf(type);
  const idClass = classOf(annotation(type, 'IdClass'), 'value');
  const isGeneric = context.roles.get(type) === 'mappedSuperclass';
  return {
    ...stated({
      abstract: type.modifiers.has('abstract') || undefined,
      typeParameters: isGeneric ? type.typeParameters.map(({ name }) => name) : undefined,
      ...readSuperclass(context, type),
      idClass: idClass && context.typeName(idClass),
      overrides: readOverrides(context.constants, type),
    }),
    attributes: persistent.map((member) => readAttribute(context, member)),
    ...stated({
      transient,
      constructors: readConstructors(context, type),
      namedQueries: readNamedQueries(context, type),
      resultSetMappings: readResultSetMappings(context, type),
    }),
  };
}

export function readClass(context: MappingContext, type: TypeDeclaration, isIdClass: boolean): Body<ClassDefinition> {
  const constructors = readConstructors(context, type);
  return stated({ constructors: constructors?.length === 0 && !isIdClass ? [[]] : constructors });
}

/** The schema cannot say "any number of arguments", so with varargs the constructors count as unknown. */
function readConstructors(context: MappingContext, type: TypeDeclaration): ClassDefinition['constructors'] {
  const constructors = constructorsOf(type);
  if (constructors.some((parameters) => parameters.at(-1)?.varargs)) return undefined;
  return constructors.map((parameters) => parameters.map(({ name, type }) => ({ name, type: context.typeName(type) })));
}

/** Only those whose source was given: no query selects `Serializable`. */
function interfacesOf({ project }: MappingContext, type: TypeDeclaration): string[] {
  const interfaces = project.withAncestors(type).filter(({ kind, file }) => kind === 'interface' && file.package);
  return interfaces.map(({ qualifiedName }) => qualifiedName).sort();
}

function tableConstraints({ constants }: MappingContext, type: TypeDeclaration): string[][] {
  const table = annotation(type, 'Table');
  const constraints = nested(table, 'uniqueConstraints').map((source) => constants.texts(source, 'columnNames'));
  const indexes = nested(table, 'indexes')
    .filter((index) => constants.flag(index, 'unique'))
    .map((index) => constants.text(index, 'columnList')?.split(',') ?? [])
    .map((columns) => columns.map((column) => column.replace(/\s(asc|desc)\s*$/i, '')));
  return [...constraints, ...indexes].filter((columns) => columns.length > 0).map((names) => names.map(undelimited));
}

/** Hibernate makes the columns of a natural id unique together. */
function naturalId(type: TypeDeclaration, attributes: readonly AttributeDefinition[]): string[][] {
  const names = type.fields.filter((field) => annotation(field, 'NaturalId')).map(({ name }) => name);
  const columns = attributes
    .filter(({ name }) => names.includes(name))
    .map(({ name, relation, column, joinColumns }) => (relation ? joinColumns?.[0]?.name : (column?.name ?? name)));
  return columns.length > 0 && columns.every((column) => column !== undefined) ? [columns] : [];
}
