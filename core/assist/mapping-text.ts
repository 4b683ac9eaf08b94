import type { AttributeDefinition } from '../schema/format.ts';
import type { Attribute } from '../schema/types.ts';
import { capitalize } from '../wording.ts';

function annotation(name: string, elements: Record<string, string | undefined> = {}): string {
  const given = Object.entries(elements).flatMap(([key, value]) => (value ? [`${key} = ${value}`] : []));
  return given.length > 0 ? `@${name}(${given.join(', ')})` : `@${name}`;
}

const quoted = (text: string | undefined) => text && `"${text}"`;

function kindAnnotation({ type, definition }: Attribute): string | false {
  const { relation, mappedBy, fetch, id } = definition;
  if (relation) return annotation(capitalize(relation), { mappedBy: quoted(mappedBy), fetch: fetch?.toUpperCase() });
  if (type.kind === 'collection') return '@ElementCollection';
  if (type.kind === 'enum') return `@Enumerated(${(definition.enumerated ?? 'ordinal').toUpperCase()})`;
  return type.kind === 'embeddable' && !id && '@Embedded';
}

function storageAnnotations({
  column,
  joinColumns,
  joinTable,
  relation,
  orderColumn,
}: AttributeDefinition): (string | false | undefined)[] {
  const nullable = column?.nullable === false ? 'false' : undefined;
  const unique = column?.unique ? 'true' : undefined;
  return [
    (column?.name || nullable || unique) && annotation('Column', { name: quoted(column?.name), nullable, unique }),
    ...(joinColumns ?? []).map(({ name }) => name && annotation('JoinColumn', { name: quoted(name) })),
    joinTable?.name && annotation(relation ? 'JoinTable' : 'CollectionTable', { name: quoted(joinTable.name) }),
    orderColumn !== undefined && '@OrderColumn',
  ];
}

/** An attribute's mapping in the words that a Java developer knows: its main annotations. */
export function mappingOf(attribute: Attribute): string {
  const { id, version, converter } = attribute.definition;
  return [
    id && (attribute.type.kind === 'embeddable' ? '@EmbeddedId' : '@Id'),
    version && '@Version',
    converter ? '@Convert' : kindAnnotation(attribute),
    ...storageAnnotations(attribute.definition),
  ]
    .filter(Boolean)
    .join(' ');
}
