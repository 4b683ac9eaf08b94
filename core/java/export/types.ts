import { type Catalog, catalogOf, type Entry, type ManagedEntry } from '../../schema/catalog.ts';
import type { AttributeDefinition, ClassDefinition } from '../../schema/format.ts';
import { capitalize } from '../../wording.ts';
import { attributeAnnotations } from './attribute-annotations.ts';
import { classAnnotations } from './class-annotations.ts';
import type { Imports } from './imports.ts';
import { accessors, constructorOf, equality, field, javaType, parameterList } from './members.ts';
import { block, isReserved, jpa, textOf, variableName } from './syntax.ts';

/** Where a type stands in its file. */
interface Place {
  readonly name: string;
  /** `public`, with `static` for a nested class. */
  readonly modifiers: string;
  /** The types inside it, already written. */
  readonly nested: readonly string[];
}

export function writeType(imports: Imports, entry: Entry | 'interface' | undefined, place: Place): string {
  const { name, modifiers, nested } = place;
  // Only what is nested in it belongs to the schema.
  if (!entry) return body(`${modifiers} class ${name}`, nested);
  if (entry === 'interface') return body(`public interface ${name}`, nested);
  switch (entry.section) {
    case 'enums': {
      const constants = entry.definition.constants.join(',\n') + (nested.length > 0 ? ';' : '');
      return body(`public enum ${name}`, [constants, ...nested]);
    }
    case 'classes':
      return plainClass(imports, entry.definition, place);
    default:
      return textOf([...classAnnotations(imports, entry, name), managedClass(imports, entry, place)]);
  }
}

function body(header: string, members: readonly string[]): string {
  return block(header, members.filter(Boolean), '\n\n');
}

function managedClass(imports: Imports, entry: ManagedEntry, { name, modifiers, nested }: Place): string {
  const catalog = catalogOf(imports.schema);
  const { attributes, transient = [], constructors = [], typeParameters, typeArguments, ...type } = entry.definition;
  const mapping = (attribute: AttributeDefinition) => attributeAnnotations(imports, attribute);
  if (isRecord(entry)) {
    const component = (attribute: AttributeDefinition) =>
      textOf([...mapping(attribute), javaType(imports, attribute), attribute.name]).replaceAll('\n', ' ');
    return body(`public record ${name}(${attributes.map(component).join(', ')})`, nested);
  }

  // A field cannot be named `default`, but a property can.
  const byProperty = attributes.some((attribute) => isReserved(attribute.name));
  const isId = entry.section === 'embeddables' && isEmbeddedId(catalog, type.name);
  const interfaces = entry.section === 'entities' ? entry.definition.interfaces : isId ? ['java.io.Serializable'] : [];
  const generics = (names: readonly string[] = []) => (names.length > 0 ? `<${names.join(', ')}>` : '');
  const header = [
    `${modifiers}${type.abstract ? ' abstract' : ''} class ${name}${generics(typeParameters)}`,
    type.extends &&
      ` extends ${imports.type(type.extends)}${generics(typeArguments?.map((item) => imports.boxed(item)))}`,
    interfaces?.length ? ` implements ${interfaces.map((item) => imports.use(item)).join(', ')}` : '',
  ].join('');
  const lacksDefault = constructors.length > 0 && constructors.every((parameters) => parameters.length > 0);
  return textOf([
    byProperty && jpa(imports, 'Access', { value: { code: `${imports.jpa('AccessType')}.PROPERTY` } }),
    body(header, [
      ...attributes.map((attribute) => field(imports, attribute, byProperty ? [] : mapping(attribute))),
      ...transient.map((member) => unstored(imports, member)),
      lacksDefault ? `protected ${name}() {}` : '',
      ...constructors.map((parameters) => constructorOf(imports, name, parameters, catalog.attributes(type.name))),
      ...attributes.flatMap((attribute) => accessors(imports, attribute, byProperty ? mapping(attribute) : [])),
      ...(isId ? equality(imports, name, attributes) : []),
      ...nested,
    ]),
  ]);
}

/** The schema knows its name alone. */
function unstored(imports: Imports, name: string): string {
  const annotations = [jpa(imports, 'Transient')];
  if (!isReserved(name)) return field(imports, { name, type: 'Object' }, annotations);
  const getter = `public ${imports.type('Object')} get${capitalize(name)}()`;
  return textOf([...annotations, block(getter, ['return null;'])]);
}

/** An embeddable whose only constructor takes its attributes. */
function isRecord({ section, definition }: ManagedEntry): boolean {
  const [only, another] = definition.constructors ?? [];
  if (section !== 'embeddables' || !only?.length || another || definition.extends || definition.transient) return false;
  const signature = (items: typeof only) => items.map(({ name, type }) => `${type} ${name}`).join();
  return signature(only) === signature(definition.attributes);
}

function isEmbeddedId(catalog: Catalog, name: string): boolean {
  return catalog.managed.some(({ definition }) => definition.attributes.some(({ id, type }) => id && type === name));
}

function plainClass(imports: Imports, type: ClassDefinition, { name, modifiers, nested }: Place): string {
  const catalog = catalogOf(imports.schema);
  const owner = catalog.managed.find(({ definition }) => definition.idClass === type.name);
  const { constructors = [] } = type;
  const [only, another] = constructors;
  if (only?.length && !another) return body(`public record ${name}(${parameterList(imports, only)})`, nested);

  const parameters = [
    ...new Map(constructors.flat().map((parameter) => [variableName(parameter.name), parameter])).values(),
  ];
  const attributes = owner ? idFields(catalog, owner.definition.name) : parameters;
  return body(`${modifiers} class ${name}${owner ? ` implements ${imports.use('java.io.Serializable')}` : ''}`, [
    ...attributes.map((attribute) => field(imports, attribute)),
    type.constructors || owner ? '' : `public ${name}(${imports.type('Object')}... values) {}`,
    ...constructors.map((list) => constructorOf(imports, name, list, attributes)),
    ...attributes.flatMap((attribute) => accessors(imports, attribute)),
    ...(owner ? equality(imports, name, attributes) : []),
    ...nested,
  ]);
}

/** In an id class an association has the type of its target's id (section 2.4.2 of the specification). */
function idFields(catalog: Catalog, entity: string): AttributeDefinition[] {
  const idType = (attribute: AttributeDefinition, visited: readonly string[]): string => {
    if (!attribute.relation) return attribute.type;
    const lineage = visited.includes(attribute.type) ? [] : catalog.lineage(attribute.type);
    const idClass = lineage.find((level) => level.idClass)?.idClass;
    const id = lineage.flatMap((level) => level.attributes).find((candidate) => candidate.id);
    const name = idClass ?? (id ? idType(id, [...visited, attribute.type]) : 'Object');
    // A generic superclass declares its id with a type variable.
    return lineage.reduceRight((type, level, index) => {
      const position = lineage[index + 1]?.typeParameters?.indexOf(type) ?? -1;
      return level.typeArguments?.[position] ?? type;
    }, name);
  };
  const ids = catalog.attributes(entity).filter((attribute) => attribute.id);
  return ids.map((attribute) => ({ name: attribute.name, type: idType(attribute, []) }));
}
