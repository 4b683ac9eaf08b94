import type { AttributeDefinition, CollectionKind, ConstructorParameter } from '../../schema/format.ts';
import { capitalize } from '../../wording.ts';
import type { Imports } from './imports.ts';
import { block, type Lines, textOf, variableName } from './syntax.ts';

const COLLECTIONS: Readonly<Record<CollectionKind, readonly [declared: string, created: string]>> = {
  list: ['java.util.List', 'java.util.ArrayList'],
  set: ['java.util.Set', 'java.util.HashSet'],
  collection: ['java.util.Collection', 'java.util.ArrayList'],
  map: ['java.util.Map', 'java.util.HashMap'],
};

function collectionOf({ collection, relation }: AttributeDefinition): CollectionKind | undefined {
  return collection ?? (relation?.endsWith('Many') ? 'list' : undefined);
}

export function javaType(imports: Imports, attribute: AttributeDefinition): string {
  const collection = collectionOf(attribute);
  if (!collection) return imports.type(attribute.type);
  const key = collection === 'map' ? `${imports.boxed(attribute.key?.type ?? 'Object')}, ` : '';
  return `${imports.use(COLLECTIONS[collection][0])}<${key}${imports.boxed(attribute.type)}>`;
}

export function field(imports: Imports, attribute: AttributeDefinition, annotations: Lines = []): string {
  const collection = collectionOf(attribute);
  const initializer = collection ? ` = new ${imports.use(COLLECTIONS[collection][1])}<>()` : '';
  return textOf([
    ...annotations,
    `private ${javaType(imports, attribute)} ${variableName(attribute.name)}${initializer};`,
  ]);
}

export function accessors(imports: Imports, attribute: AttributeDefinition, annotations: Lines = []): string[] {
  const [type, variable, suffix] = [
    javaType(imports, attribute),
    variableName(attribute.name),
    capitalize(attribute.name),
  ];
  const getter = block(`public ${type} ${type === 'boolean' ? 'is' : 'get'}${suffix}()`, [`return ${variable};`]);
  return [
    textOf([...annotations, getter]),
    block(`public void set${suffix}(${type} ${variable})`, [`this.${variable} = ${variable};`]),
  ];
}

export function parameterList(imports: Imports, parameters: readonly ConstructorParameter[]): string {
  return parameters.map(({ name, type }) => `${imports.type(type)} ${variableName(name)}`).join(', ');
}

/** The schema has no bodies, so a parameter goes to the attribute of its name and type, if there is one. */
export function constructorOf(
  imports: Imports,
  className: string,
  parameters: readonly ConstructorParameter[],
  attributes: readonly AttributeDefinition[],
): string {
  const fits = (parameter: ConstructorParameter, attribute: AttributeDefinition) =>
    attribute.name === parameter.name &&
    !collectionOf(attribute) &&
    imports.boxed(attribute.type) === imports.boxed(parameter.type);
  const assignments = parameters
    .filter((parameter) => attributes.some((attribute) => fits(parameter, attribute)))
    .map(({ name }) => `set${capitalize(name)}(${variableName(name)});`);
  return block(`public ${className}(${parameterList(imports, parameters)})`, assignments);
}

/** What the specification asks of a composite id. */
export function equality(imports: Imports, className: string, attributes: readonly AttributeDefinition[]): string[] {
  const names = attributes.map(({ name }) => variableName(name));
  const objects = imports.use('java.util.Objects');
  const override = `@${imports.use('java.lang.Override')}`;
  const tests = names.map((name) => `\n        && ${objects}.equals(this.${name}, that.${name})`).join('');
  return [
    block(`${override}\npublic boolean equals(${imports.type('Object')} other)`, [
      `return other instanceof ${className} that${tests};`,
    ]),
    block(`${override}\npublic int hashCode()`, [`return ${objects}.hash(${names.join(', ')});`]),
  ];
}
