import { INVERSE_RELATIONS, isToMany, RELATION_NOUNS } from './associations.ts';
import { BASIC, basicType } from './basic-types.ts';
import { type Catalog, type ManagedEntry, SECTION_NOUNS } from './catalog.ts';
import type { AttributeDefinition, Relation } from './format.ts';
import { didYouMean, error, note, type SchemaPath, type SchemaProblem, warning } from './schema-problem.ts';

interface Subject {
  readonly catalog: Catalog;
  readonly owner: ManagedEntry;
  readonly attribute: AttributeDefinition;
  readonly at: SchemaPath;
}

export function* checkAttribute(subject: Subject): Iterable<SchemaProblem> {
  const { catalog, owner, attribute, at } = subject;
  const variables = owner.definition.typeParameters ?? [];
  if (!variables.includes(attribute.type)) {
    yield* checkTypeName(catalog, attribute.type, [...at, 'type']);
    yield* checkTarget(subject);
  }
  if (attribute.key && !variables.includes(attribute.key.type)) {
    yield* checkTypeName(catalog, attribute.key.type, [...at, 'key', 'type']);
  }
  yield* checkCollection(subject);
  yield* checkMappedBy(subject);
  yield* checkPaths(subject);
}

/** Past this many types, looking for a near name for each unknown one would take too long. */
const MAX_SUGGESTED_TYPES = 200;

export function* checkTypeName(catalog: Catalog, name: string, at: SchemaPath): Iterable<SchemaProblem> {
  if (name === 'Object' || catalog.find(name) || basicType(name)) return;
  const defined = catalog.entries.slice(0, MAX_SUGGESTED_TYPES).map((entry) => entry.definition.name);
  const advice = didYouMean(name, [...defined, ...Object.keys(BASIC)]);
  yield note('schema-unknown-type', at, `${name} is not defined, so queries may use it in any way.${advice}`);
}

function labelOf({ owner, attribute }: Subject): string {
  return `${owner.definition.name}.${attribute.name}`;
}

function* checkTarget(subject: Subject) {
  const { catalog, attribute, at } = subject;
  const { type, relation, converter } = attribute;
  const section = catalog.find(type)?.section;
  if (relation && section !== 'entities' && (section || basicType(type))) {
    const actual = section ? `the ${SECTION_NOUNS[section]}` : 'the basic type';
    // A mapped superclass stands for its entity in applications that resolve the target at start-up.
    const report = section === 'mappedSuperclasses' || section === 'classes' ? warning : error;
    yield report(
      'schema-target',
      [...at, 'type'],
      `${labelOf(subject)} is an association, so it needs an entity, not ${actual} ${type}.`,
    );
  } else if (!relation && section === 'entities' && converter === undefined) {
    yield warning(
      'schema-missing-relation',
      [...at, 'type'],
      `${labelOf(subject)} refers to an entity, so it needs a "relation".`,
    );
  }
}

function* checkCollection(subject: Subject) {
  const { attribute, at } = subject;
  const { relation, collection, key, id, version } = attribute;
  const label = labelOf(subject);
  if (collection && relation && !isToMany(relation)) {
    yield error(
      'schema-collection',
      [...at, 'collection'],
      `${label} is ${RELATION_NOUNS[relation]}, so it cannot be a ${collection}.`,
    );
  } else if ((id || version) && (collection || isToMany(relation))) {
    const role = id ? 'id' : 'version';
    yield error('schema-collection', [...at, role], `${label} is a collection, so it cannot be the ${role}.`);
  } else if (collection === 'map' && !key) {
    yield warning('schema-map-key', [...at, 'collection'], `${label} is a map, so it needs a "key" with a type.`);
  } else if (collection !== 'map' && key) {
    yield warning('schema-map-key', [...at, 'key'], `${label} has a key, so its "collection" should be "map".`);
  }
}

function* checkMappedBy(subject: Subject) {
  const { type, relation, mappedBy } = subject.attribute;
  if (!mappedBy) return;
  const fault =
    relation === undefined || relation === 'manyToOne'
      ? `${labelOf(subject)} cannot have "mappedBy": only a one-to-one, one-to-many or many-to-many association can.`
      : (absentStep(subject.catalog, type, mappedBy) ?? owningSideFault(subject, relation, mappedBy));
  if (fault) yield error('schema-mapped-by', [...subject.at, 'mappedBy'], fault);
}

function owningSideFault(subject: Subject, relation: Relation, mappedBy: string): string | undefined {
  const { catalog, owner, attribute } = subject;
  const owning = catalog.findPath(attribute.type, mappedBy)?.attribute;
  if (!owning) return undefined;
  const lead = `${labelOf(subject)} is mapped by ${attribute.type}.${mappedBy}, which`;
  const expected = INVERSE_RELATIONS[relation];
  // Providers take a one-to-one and a many-to-one for each other here, since either is a foreign key.
  if (!owning.relation || (isToMany(expected) ? owning.relation !== expected : isToMany(owning.relation))) {
    return `${lead} must then be ${RELATION_NOUNS[expected]}.`;
  }
  if (owning.mappedBy) return `${lead} has "mappedBy" too. One side must own the association.`;
  const { name } = owner.definition;
  const unrelated =
    owner.section === 'entities' &&
    catalog.find(owning.type)?.section === 'entities' &&
    catalog.isComplete(name) &&
    !catalog.inherits(name, owning.type) &&
    !catalog.inherits(owning.type, name);
  return unrelated ? `${lead} refers to ${owning.type}, not to ${name}.` : undefined;
}

function* checkPaths({ catalog, owner, attribute, at }: Subject) {
  const { type, key, orderBy, mapsId } = attribute;
  const embeddedId = mapsId ? catalog.attributes(owner.definition.name).find((other) => other.id) : undefined;
  const orderPaths = orderBy?.split(',').map((item) => item.trim().split(/\s/)[0] ?? '') ?? [];
  const faults: [SchemaPath, string | undefined][] = [
    [['key', 'attribute'], absentStep(catalog, type, key?.attribute)],
    [['mapsId'], embeddedId && !embeddedId.relation ? absentStep(catalog, embeddedId.type, mapsId) : undefined],
    [
      ['orderBy'],
      orderPaths
        .filter((path) => !/^(asc|desc)$/i.test(path))
        .map((path) => absentStep(catalog, type, path))
        .find(Boolean),
    ],
  ];
  for (const [path, fault] of faults) if (fault) yield warning('schema-unknown-attribute', [...at, ...path], fault);
}

/** Names the step of a dotted path that surely does not exist. */
function absentStep(catalog: Catalog, type: string, path: string | undefined): string | undefined {
  if (!path) return undefined;
  const steps = catalog.follow(type, path);
  const absent = path.split('.')[steps.length];
  const holder = steps.at(-1)?.attribute.type ?? type;
  if (absent === undefined || !catalog.isComplete(holder)) return undefined;
  const names = catalog.attributes(holder).map((attribute) => attribute.name);
  return `${holder} has no attribute "${absent}".${didYouMean(absent, names)}`;
}
