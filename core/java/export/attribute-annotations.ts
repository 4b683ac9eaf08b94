import { catalogOf } from '../../schema/catalog.ts';
import type { AttributeDefinition, JoinColumn, MapKey, MappingOverride, Relation } from '../../schema/format.ts';
import { CASCADES, ENUM_STORAGES, FETCHES, GENERATIONS, RELATIONS, TEMPORALS } from '../mapping/vocabulary.ts';
import type { Imports } from './imports.ts';
import { type Code, constant, jpa, type Lines } from './syntax.ts';

export function attributeAnnotations(imports: Imports, attribute: AttributeDefinition): Lines {
  const { relation, generated, mapsId, orderColumn, orderBy, key, joinTable } = attribute;
  const isEmbedded = !relation && catalogOf(imports.schema).find(attribute.type)?.section === 'embeddables';
  const strategy =
    generated && generated !== 'auto' ? constant(imports, 'GenerationType', GENERATIONS, generated) : undefined;
  return [
    attribute.id && jpa(imports, isEmbedded ? 'EmbeddedId' : 'Id'),
    generated && jpa(imports, 'GeneratedValue', { strategy }),
    attribute.version && jpa(imports, 'Version'),
    mapsId !== undefined && jpa(imports, 'MapsId', { value: mapsId || undefined }),
    ...(relation ? association(imports, attribute, relation) : value(imports, attribute, isEmbedded)),
    joinTable &&
      jpa(imports, relation ? 'JoinTable' : 'CollectionTable', {
        name: joinTable.name,
        joinColumns: joinColumns(imports, joinTable.joinColumns),
        inverseJoinColumns: relation && joinColumns(imports, joinTable.inverseJoinColumns),
      }),
    ...overrides(imports, attribute.overrides),
    orderColumn !== undefined && jpa(imports, 'OrderColumn', { name: orderColumn || undefined }),
    orderBy !== undefined && jpa(imports, 'OrderBy', { value: orderBy || undefined }),
    ...(key ? mapKey(imports, key) : []),
  ];
}

export function overrides(imports: Imports, all: readonly MappingOverride[] = []): Code[] {
  return all.map(({ path: name, column, joinColumns: columns }) =>
    columns
      ? jpa(imports, 'AssociationOverride', { name, joinColumns: joinColumns(imports, columns) })
      : jpa(imports, 'AttributeOverride', { name, column: jpa(imports, 'Column', { ...column }) }),
  );
}

function joinColumns(imports: Imports, columns: readonly JoinColumn[] = [], annotation = 'JoinColumn'): Code[] {
  return columns.map(({ name, referencedColumn, ...flags }) =>
    jpa(imports, annotation, { name, referencedColumnName: referencedColumn, ...flags }),
  );
}

function association(imports: Imports, attribute: AttributeDefinition, relation: Relation): Lines {
  const mapping = jpa(imports, RELATIONS[relation], {
    mappedBy: relation === 'manyToOne' ? undefined : attribute.mappedBy,
    fetch: fetchType(imports, attribute),
    optional: relation.endsWith('One') ? attribute.optional : undefined,
    cascade: attribute.cascade?.map((cascade) => constant(imports, 'CascadeType', CASCADES, cascade)),
    orphanRemoval: relation.startsWith('one') ? attribute.orphanRemoval : undefined,
  });
  return [mapping, ...joinColumns(imports, attribute.joinColumns)];
}

function value(imports: Imports, attribute: AttributeDefinition, isEmbedded: boolean): Lines {
  const { collection, id, optional, column, enumerated, temporal, converter } = attribute;
  const fetch = fetchType(imports, attribute);
  return [
    collection && jpa(imports, 'ElementCollection', { fetch }),
    !collection && isEmbedded && !id && jpa(imports, 'Embedded'),
    !collection && (fetch || optional !== undefined) && jpa(imports, 'Basic', { fetch, optional }),
    attribute.lob && jpa(imports, 'Lob'),
    enumerated && jpa(imports, 'Enumerated', { value: constant(imports, 'EnumType', ENUM_STORAGES, enumerated) }),
    temporal && jpa(imports, 'Temporal', { value: constant(imports, 'TemporalType', TEMPORALS, temporal) }),
    converter && jpa(imports, 'Convert', { converter: { code: `${converter}.class` } }),
    column && jpa(imports, 'Column', { ...column }),
  ];
}

function mapKey(imports: Imports, { attribute, column, joinColumns: columns, enumerated, temporal }: MapKey): Lines {
  return [
    attribute !== undefined && jpa(imports, 'MapKey', { name: attribute || undefined }),
    column && jpa(imports, 'MapKeyColumn', { ...column }),
    ...joinColumns(imports, columns, 'MapKeyJoinColumn'),
    enumerated && jpa(imports, 'MapKeyEnumerated', { value: constant(imports, 'EnumType', ENUM_STORAGES, enumerated) }),
    temporal && jpa(imports, 'MapKeyTemporal', { value: constant(imports, 'TemporalType', TEMPORALS, temporal) }),
  ];
}

function fetchType(imports: Imports, { fetch }: AttributeDefinition): Code | undefined {
  return fetch && constant(imports, 'FetchType', FETCHES, fetch);
}
