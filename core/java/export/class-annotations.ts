import type { ManagedEntry } from '../../schema/catalog.ts';
import type { EntityDefinition, NamedQuery, ResultSetMapping } from '../../schema/format.ts';
import { STRATEGIES } from '../mapping/vocabulary.ts';
import { overrides } from './attribute-annotations.ts';
import type { Imports } from './imports.ts';
import { type Code, classLiteral, constant, jpa, type Lines } from './syntax.ts';

export function classAnnotations(imports: Imports, entry: ManagedEntry, simpleName: string): Lines {
  const { idClass, namedQueries = [], resultSetMappings = [] } = entry.definition;
  return [
    ...(entry.section === 'entities'
      ? entityAnnotations(imports, entry.definition, simpleName)
      : [jpa(imports, entry.section === 'embeddables' ? 'Embeddable' : 'MappedSuperclass')]),
    idClass && jpa(imports, 'IdClass', { value: classLiteral(imports, idClass) }),
    ...overrides(imports, entry.definition.overrides),
    ...namedQueries.map((query) => namedQuery(imports, query)),
    ...resultSetMappings.map((mapping) => resultSetMapping(imports, mapping)),
  ];
}

function entityAnnotations(imports: Imports, entity: EntityDefinition, simpleName: string): Lines {
  const { name, table, inheritance, discriminatorColumn, discriminatorValue, primaryKeyJoinColumns = [] } = entity;
  const uniqueConstraints = entity.uniqueConstraints?.map((columnNames) =>
    jpa(imports, 'UniqueConstraint', { columnNames }),
  );
  return [
    jpa(imports, 'Entity', { name: name === simpleName ? undefined : name }),
    (table || uniqueConstraints) && jpa(imports, 'Table', { name: table, uniqueConstraints }),
    inheritance &&
      jpa(imports, 'Inheritance', { strategy: constant(imports, 'InheritanceType', STRATEGIES, inheritance) }),
    discriminatorColumn && jpa(imports, 'DiscriminatorColumn', { name: discriminatorColumn }),
    discriminatorValue !== undefined && jpa(imports, 'DiscriminatorValue', { value: discriminatorValue }),
    ...primaryKeyJoinColumns.map(({ name, referencedColumn }) =>
      jpa(imports, 'PrimaryKeyJoinColumn', { name, referencedColumnName: referencedColumn }),
    ),
  ];
}

function namedQuery(
  imports: Imports,
  { name, query, native, resultType, resultSetMapping, lockMode }: NamedQuery,
): Code {
  const resultClass = classLiteral(imports, resultType);
  if (native) return jpa(imports, 'NamedNativeQuery', { name, query, resultClass, resultSetMapping });
  const mode = lockMode ? { code: `${imports.jpa('LockModeType')}.${lockMode}` } : undefined;
  return jpa(imports, 'NamedQuery', { name, query, resultClass, lockMode: mode });
}

function resultSetMapping(imports: Imports, { name, entities, classes, columns }: ResultSetMapping): Code {
  const columnResults = (names: readonly string[] = []) => names.map((name) => jpa(imports, 'ColumnResult', { name }));
  return jpa(imports, 'SqlResultSetMapping', {
    name,
    entities: entities?.map(({ type, fields }) =>
      jpa(imports, 'EntityResult', {
        entityClass: classLiteral(imports, type),
        fields: fields?.map((field) => jpa(imports, 'FieldResult', { ...field })),
      }),
    ),
    classes: classes?.map(({ type, columns }) =>
      jpa(imports, 'ConstructorResult', { targetClass: classLiteral(imports, type), columns: columnResults(columns) }),
    ),
    columns: columnResults(columns),
  });
}
