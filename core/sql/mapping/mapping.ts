import { withSubtypes } from '../../schema/hierarchy.ts';
import type { Metamodel } from '../../schema/metamodel.ts';
import type { EntityType } from '../../schema/types.ts';
import type { Scalar } from '../scalars.ts';
import { Builder } from './builder.ts';
import { ColumnSpace, type EntityDraft, Home } from './drafts.ts';
import { entitySite, mapKeys } from './keys.ts';
import { mapProperty } from './properties.ts';
import type { Column, Mapping } from './types.ts';

const mappings = new WeakMap<Metamodel, Mapping>();

/** Built once for each metamodel. It never fails: what cannot be mapped as the schema says is told in `notes`. */
export function mappingOf(metamodel: Metamodel): Mapping {
  let mapping = mappings.get(metamodel);
  if (!mapping) {
    mapping = buildMapping(metamodel);
    mappings.set(metamodel, mapping);
  }
  return mapping;
}

function buildMapping(metamodel: Metamodel): Mapping {
  const builder = new Builder();
  for (const type of metamodel.entities.values()) if (!type.supertype) draftHierarchy(builder, type);
  const entities = [...builder.entities.values()];
  mapKeys(builder);
  for (const entity of entities) if (entity === entity.root) mapDiscriminator(entity);
  for (const entity of entities) mapDeclaredProperties(builder, entity);
  for (const step of builder.deferred) step();
  for (const entity of entities) finish(builder, entity);
  return {
    metamodel,
    tables: builder.tables,
    entities,
    notes: [...builder.notes],
    entity: (type) => builder.entity(type),
  };
}

function draftHierarchy(builder: Builder, rootType: EntityType): void {
  const strategy = rootType.definition.inheritance ?? 'singleTable';
  const typeScalar = typeScalarOf(rootType);
  const space = new ColumnSpace();
  const family = withSubtypes(rootType).map((type) => {
    const supertype = type.supertype && builder.entity(type.supertype);
    const inherited = strategy === 'tablePerClass' ? [] : (supertype?.tables ?? []);
    const tableless = strategy === 'tablePerClass' ? type.definition.abstract : strategy === 'singleTable' && supertype;
    const own = tableless ? [] : [builder.addTable(type.name, type.definition.table || type.name)];
    // Its root, home and key are filled in by the steps that follow.
    const entity = { type, supertype, strategy, typeScalar, tables: [...inherited, ...own] } as EntityDraft;
    Object.assign(entity, { root: supertype?.root ?? entity, family: [], keyColumns: [], properties: new Map() });
    for (let above: EntityDraft | undefined = entity; above; above = above.supertype) above.family.push(entity);
    builder.entities.set(type, entity);
    return entity;
  });
  for (const entity of family) entity.home = homeOf(entity, space);
}

function homeOf(entity: EntityDraft, hierarchySpace: ColumnSpace): Home {
  switch (entity.strategy) {
    case 'singleTable':
      return new Home(entity.tables, hierarchySpace, entity.type, entity.supertype !== undefined);
    case 'joined':
      return new Home(entity.tables.slice(-1), new ColumnSpace(), entity.type);
    case 'tablePerClass':
      return new Home(
        entity.family.flatMap((member) => member.tables),
        hierarchySpace,
        entity.type,
      );
  }
}

function typeScalarOf(root: EntityType): Scalar {
  const codes = new Map<string, string>();
  const taken = new Set<string>();
  for (const { name, definition } of withSubtypes(root)) {
    let code = (definition.discriminatorValue ?? name).replaceAll('\0', '');
    while (taken.has(code)) code = `${code}_${name}`;
    taken.add(code);
    codes.set(name, code);
  }
  return { type: { kind: 'entityClass', entity: root }, sql: 'varchar', codes };
}

const DISCRIMINATOR_LENGTH = 31;

function mapDiscriminator(root: EntityDraft): void {
  const needed = root.family.length > 1 && root.strategy !== 'tablePerClass';
  const lengths = [...(root.typeScalar.codes?.values() ?? [])].map((code) => code.length);
  const discriminator: Column | undefined = needed
    ? root.home.claim({
        given: root.type.definition.discriminatorColumn,
        defaultName: 'DTYPE',
        fallback: 'DTYPE',
        label: `the type of ${root.type.name}`,
        type: { name: 'varchar', sizes: [Math.max(DISCRIMINATOR_LENGTH, ...lengths)] },
        nullable: false,
        shares: false,
      })
    : undefined;
  for (const entity of root.family) entity.discriminator = discriminator;
}

function mapDeclaredProperties(builder: Builder, entity: EntityDraft): void {
  const site = entitySite(builder, entity);
  for (const attribute of entity.type.attributes.values()) {
    const declared = attribute.owner === entity.type;
    if (declared && !entity.properties.has(attribute.name)) mapProperty(site, attribute, entity.properties);
  }
}

function finish(builder: Builder, entity: EntityDraft): void {
  const { type, home, supertype } = entity;
  entity.properties = new Map(
    [...type.attributes.keys()].flatMap((name) => {
      const property = entity.properties.get(name) ?? supertype?.properties.get(name);
      return property ? [[name, property] as const] : [];
    }),
  );
  for (const names of type.definition.uniqueConstraints ?? []) {
    const columns = names.flatMap((name) => home.find(name) ?? []);
    if (columns.length === names.length) home.addUnique(columns);
    else
      builder.notes.add(`The unique constraint of ${type.name} on ${names.join(', ')} names a column that it lacks.`);
  }
}
