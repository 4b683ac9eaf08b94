import { type Catalog, catalogOf, isManagedEntry } from './catalog.ts';
import type {
  AttributeDefinition,
  ClassDefinition,
  EntityDefinition,
  JoinColumn,
  MappingOverride,
  ResultSetMapping,
  Schema,
} from './format.ts';
import { mapList, mapTypes, patch } from './update.ts';

/**
 * Carries along whatever names the attribute `owner.name`, outside the text of queries, and leaves the attribute itself
 * alone. With no `to`, the references are dropped, and so is an inverse side that the attribute owned.
 */
export function mapAttributeReferences(schema: Schema, owner: string, name: string, to: string | undefined): Schema {
  const catalog = catalogOf(schema);
  const attribute = catalog.findManaged(owner)?.attributes.find((candidate) => candidate.name === name);
  if (!attribute) return schema;
  const references = new References(catalog, attribute, to);
  const heirs = catalog.managed.filter(({ definition }) => references.isMemberOf(definition.name));
  // An id class has a field for each id attribute, of the same name.
  const idClasses = new Set(
    attribute.id ? heirs.flatMap(({ definition }) => catalog.lineage(definition.name).map((type) => type.idClass)) : [],
  );
  return mapTypes(schema, (entry) => {
    if (entry.section === 'enums') return entry.definition;
    const updated = isManagedEntry(entry) ? references.inManaged(entry.definition) : entry.definition;
    const hasField = idClasses.has(updated.name) || references.isMemberOf(updated.name);
    return hasField ? references.inConstructors(updated) : updated;
  });
}

class References {
  constructor(
    private readonly catalog: Catalog,
    private readonly target: AttributeDefinition,
    private readonly to: string | undefined,
  ) {}

  isMemberOf(type: string): boolean {
    return this.catalog.findAttribute(type, this.target.name)?.attribute === this.target;
  }

  /** A constructor fills the attributes that its parameters are named after. */
  inConstructors(definition: ClassDefinition): ClassDefinition {
    const constructors = mapList(definition.constructors, (parameters) =>
      mapList(parameters, (parameter) =>
        parameter.name === this.target.name && this.to ? { ...parameter, name: this.to } : parameter,
      ),
    );
    return patch(definition, { constructors });
  }

  inManaged(definition: EntityDefinition): EntityDefinition {
    const { name, attributes, overrides, uniqueConstraints } = definition;
    return patch(definition, {
      attributes: mapList(attributes, (attribute) => this.inAttribute(attribute, name)),
      overrides: this.inOverrides(overrides, (path) => this.inPath(name, path)),
      resultSetMappings: mapList(definition.resultSetMappings, (mapping) => this.inResultSetMapping(mapping)),
      uniqueConstraints: mapList(uniqueConstraints, (columns) => {
        const updated = mapList(columns, (column) => this.inColumn(name, column));
        return updated.length === columns.length ? updated : undefined;
      }),
    });
  }

  private inResultSetMapping(mapping: ResultSetMapping): ResultSetMapping {
    const entities = mapList(mapping.entities, (result) => {
      const fields = mapList(result.fields, (field) => {
        const name = this.inPath(result.type, field.name);
        return name === undefined ? undefined : patch(field, { name });
      });
      return patch(result, { fields });
    });
    return patch(mapping, { entities });
  }

  private inAttribute(attribute: AttributeDefinition, owner: string): AttributeDefinition | undefined {
    const { type, key, joinTable } = attribute;
    const mappedBy = this.inPath(type, attribute.mappedBy);
    if (attribute.mappedBy !== undefined && mappedBy === undefined) return undefined;
    // A one-to-many keeps its foreign key in the other table, so it is the owner's columns that are referenced.
    const referenced = attribute.relation === 'oneToMany' ? owner : type;
    return patch(attribute, {
      mappedBy,
      mapsId: this.inMapsId(attribute.mapsId, owner),
      key: key && patch(key, { attribute: this.inPath(type, key.attribute) }),
      orderBy: this.inOrderBy(type, attribute.orderBy),
      overrides: this.inOverrides(attribute.overrides, (path) => this.inOverridePath(attribute, path)),
      joinColumns: this.inJoinColumns(referenced, attribute.joinColumns),
      joinTable:
        joinTable &&
        patch(joinTable, {
          joinColumns: this.inJoinColumns(owner, joinTable.joinColumns),
          inverseJoinColumns: this.inJoinColumns(type, joinTable.inverseJoinColumns),
        }),
    });
  }

  private inPath(type: string, path: string | undefined): string | undefined {
    if (!path?.includes(this.target.name)) return path;
    const steps = this.catalog.follow(type, path);
    const names = path.split('.').map((name, at) => (steps[at]?.attribute === this.target ? this.to : name));
    return names.includes(undefined) ? undefined : names.join('.');
  }

  private inMapsId(mapsId: string | undefined, owner: string): string | undefined {
    if (!mapsId) return mapsId;
    const embeddedId = this.catalog
      .attributes(owner)
      .find(({ id, type }) => id && this.catalog.find(type)?.section === 'embeddables');
    return this.inPath(embeddedId?.type ?? owner, mapsId);
  }

  private inOrderBy(type: string, orderBy: string | undefined): string | undefined {
    if (!orderBy?.includes(this.target.name)) return orderBy;
    const items = mapList(orderBy.split(','), (item) => {
      const path = item.match(/\S+/)?.[0] ?? '';
      const updated = this.inPath(type, path);
      return updated === undefined ? undefined : item.replace(path, () => updated);
    });
    return items.join(',').trim() || undefined;
  }

  /** On a map, a path starts with `key.` or `value.`. */
  private inOverridePath({ type, key }: AttributeDefinition, path: string): string | undefined {
    const prefix = (key && path.match(/^(key|value)\./)?.[0]) ?? '';
    const rest = this.inPath(key && prefix === 'key.' ? key.type : type, path.slice(prefix.length));
    return rest && prefix + rest;
  }

  private inOverrides(overrides: readonly MappingOverride[] | undefined, update: (path: string) => string | undefined) {
    return mapList(overrides, (override) => {
      const path = update(override.path);
      return path === undefined ? undefined : patch(override, { path });
    });
  }

  private inJoinColumns(referenced: string, columns: readonly JoinColumn[] | undefined) {
    return mapList(columns, (column) =>
      patch(column, {
        referencedColumn: column.referencedColumn && this.inColumn(referenced, column.referencedColumn),
      }),
    );
  }

  /** A column that has no name of its own is named after its attribute, and so follows it. */
  private inColumn(type: string, column: string): string | undefined {
    const { name, relation } = this.target;
    const explicit = (relation ? this.target.joinColumns?.[0] : this.target.column)?.name;
    const lowerCase = column.toLowerCase();
    const isDefault = !explicit && lowerCase === `${name}${relation ? '_id' : ''}`.toLowerCase();
    if (!(isDefault || lowerCase === explicit?.toLowerCase()) || !this.isMemberOf(type)) return column;
    return this.to && (isDefault ? this.to + column.slice(name.length) : column);
  }
}
