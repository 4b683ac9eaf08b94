import { type NamedDefinition, SCHEMA_VERSION, type Schema } from '../../schema/format.ts';
import { classNameOf } from '../../schema/metamodel.ts';
import { type Annotated, annotation, classOf } from '../annotations.ts';
import type { Constants } from '../constants.ts';
import type { Notes } from '../notes.ts';
import type { Project } from '../project.ts';
import type { SourceFile, TypeDeclaration, TypeReference } from '../source/declarations.ts';
import { isManagedRole, type Role, rolesOf } from './catalog.ts';
import { type MappingContext, qualifiedName, stated } from './context.ts';
import { readClass, readEntity, readManaged } from './definitions.ts';
import { AccessTypes } from './members.ts';
import { uniqueNames } from './names.ts';
import { MAX_UNUSED_TYPES, selectTypes } from './selection.ts';
import { typeNamer } from './type-names.ts';
import { RELATIONS } from './vocabulary.ts';

interface SchemaInput {
  readonly project: Project;
  readonly constants: Constants;
  readonly notes: Notes;
  readonly libraries: ReadonlySet<SourceFile>;
  readonly queries: readonly string[];
  /** Types that the queries need. A note names those whose source was not given. */
  readonly wanted: readonly TypeReference[];
  readonly base: Schema | undefined;
}

export function buildSchema(input: SchemaInput): Schema {
  const { project, constants, notes } = input;
  const roles = rolesOf(project);
  const { types, leftOut } = selectTypes(project, roles, input.libraries, input.queries);
  noteLeftOut(notes, leftOut);
  const held = namesIn(input.base);
  const names = nameTypes(input, types, held);
  const managed = types.filter((type) => isManagedRole(roles.get(type)));
  const idClasses = new Set(
    managed.map((type) => project.declarationOf(classOf(annotation(type, 'IdClass'), 'value'))),
  );
  noteUnannotated(
    notes,
    [...roles.keys()].filter((type) => roles.get(type) === 'class' && !idClasses.has(type)),
  );
  const context: MappingContext = {
    project,
    constants,
    notes,
    roles,
    access: new AccessTypes(project, managed),
    autoConverters: autoConvertersOf(input),
    typeName: typeNamer({ project, notes, roles, names, held }),
  };
  for (const reference of input.wanted) context.typeName(reference, true);

  const commonPackage = mostCommon((managed.length > 0 ? managed : types).map((type) => type.file.package));
  const define = <B>(role: Role, read: (type: TypeDeclaration) => B): (NamedDefinition & B)[] =>
    types
      .filter((type) => roles.get(type) === role)
      .map((type) => ({ ...naming(type, names.get(type.qualifiedName) ?? type.name, commonPackage), ...read(type) }))
      .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return {
    version: SCHEMA_VERSION,
    ...stated({ package: commonPackage || undefined }),
    entities: define('entity', (type) => readEntity(context, type)),
    ...stated({
      embeddables: define('embeddable', (type) => readManaged(context, type)),
      mappedSuperclasses: define('mappedSuperclass', (type) => readManaged(context, type)),
      enums: define('enum', (type) => ({ constants: [...new Set(type.enumConstants)] })),
      classes: define('class', (type) => readClass(context, type, idClasses.has(type))),
    }),
  };
}

/** The name that queries use for a class, if it is an entity. */
export function entityNameOf(constants: Constants, type: TypeDeclaration): string | undefined {
  const entity = annotation(type, 'Entity');
  return entity && (constants.text(entity, 'name') || type.name);
}

function nameTypes({ constants, notes }: SchemaInput, types: readonly TypeDeclaration[], held: Map<string, string>) {
  const requests = types.map((type) => ({
    type,
    className: type.qualifiedName,
    entityName: entityNameOf(constants, type),
  }));
  const names = uniqueNames(requests, held);
  for (const { type, className, entityName } of requests) {
    if (!entityName || names.get(className) === entityName) continue;
    const message = `Another entity is named ${entityName} too, so this one became ${names.get(className)}. To check its queries, import its module alone.`;
    notes.add('java-duplicate', type.file, message, type);
  }
  return names;
}

function naming({ qualifiedName: className }: TypeDeclaration, name: string, commonPackage: string): NamedDefinition {
  return className === (commonPackage ? `${commonPackage}.${name}` : name) ? { name } : { name, className };
}

function namesIn(schema: Schema | undefined): Map<string, string> {
  if (!schema) return new Map();
  const { entities, embeddables = [], mappedSuperclasses = [], enums = [], classes = [] } = schema;
  const definitions = [...entities, ...embeddables, ...mappedSuperclasses, ...enums, ...classes];
  return new Map(definitions.map((definition) => [classNameOf(schema, definition), definition.name]));
}

function autoConvertersOf({ project, constants }: SchemaInput): Map<string, string> {
  const converters = project.types.filter((type) => constants.flag(annotation(type, 'Converter'), 'autoApply'));
  return new Map(
    converters.flatMap((type) => {
      const contract = type.interfaces.find(({ name }) => name.endsWith('AttributeConverter')) ?? type.superclass;
      const converted = contract?.arguments[0];
      return converted ? [[qualifiedName(project, converted), type.qualifiedName] as const] : [];
    }),
  );
}

function noteUnannotated(notes: Notes, plainClasses: readonly TypeDeclaration[]): void {
  const isMapped = (member: Annotated) => annotation(member, 'Id', 'EmbeddedId', ...Object.values(RELATIONS));
  for (const type of plainClasses) {
    if (![...type.fields, ...type.methods].some(isMapped)) continue;
    const message = `${type.name} has mapped attributes but no @Entity, @MappedSuperclass or @Embeddable, so they are not stored.`;
    notes.add('java-mapping', type.file, message, type);
  }
}

function noteLeftOut(notes: Notes, leftOut: readonly TypeDeclaration[]): void {
  const [first] = leftOut;
  if (!first) return;
  const message = `${leftOut.length} enums and plain classes that no entity or query uses, such as ${first.name}, were left out, as they are more than ${MAX_UNUSED_TYPES}. To use one, import its file and merge.`;
  notes.add('java-left-out', first.file, message, first);
}

function mostCommon(values: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, timesA], [b, timesB]) => timesB - timesA || a.localeCompare(b))[0]?.[0] ?? '';
}
