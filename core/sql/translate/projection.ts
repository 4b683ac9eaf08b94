import { stateColumns } from '../mapping/columns.ts';
import type { Column, Property } from '../mapping/types.ts';
import { Names } from '../names.ts';
import type { EntityShape, Shape } from '../shapes.ts';
import { signatureOf } from '../tree/inspect.ts';
import type { SelectItem, Sql } from '../tree/nodes.ts';
import type { FetchJoin, Position } from './context.ts';
import type { EntityRow } from './entity-row.ts';
import { placeOf } from './members.ts';
import { locate } from './navigation.ts';
import { type EmbeddedValue, type EntityValue, storedValue, type Value } from './values.ts';

/** What a fetch join adds to each row. */
export interface Fetch {
  readonly owner: EntityShape;
  /** The attribute names that lead from the owner to the association. */
  readonly path: readonly string[];
  readonly property: Property;
  readonly element: Shape;
  readonly key?: Shape;
  readonly indexAt?: number;
}

/** The select list of a query whose rows become cells or objects, with the shape that reads each value back. */
export class Projection {
  readonly items: SelectItem[] = [];
  readonly #position: Position;
  readonly #names = new Names();
  readonly #entities = new Map<EntityRow, EntityShape>();
  /** Undefined in a set operation, whose queries must all have the same columns. */
  readonly #positions: Map<string, number> | undefined;

  constructor(position: Position, sharesColumns: boolean) {
    this.#position = position;
    this.#positions = sharesColumns ? new Map() : undefined;
  }

  add(value: Value, name?: string): Shape {
    switch (value.kind) {
      case 'scalar':
        return { kind: 'scalar', at: this.#append(value.sql, name), scalar: value.scalar };
      case 'entity':
        return value.idOnly ? this.#id(value) : this.entity(value);
      case 'embedded':
        return this.#embedded(value);
      case 'link':
      case 'tuple':
        return { kind: 'tuple', items: value.kind === 'tuple' ? value.items.map((item) => this.add(item)) : [] };
      case 'entry': {
        const [key = NOTHING, element = NOTHING] = value.items.map((item) => this.add(item));
        return { kind: 'entry', key, value: element };
      }
      case 'new':
        return {
          kind: 'new',
          className: value.className ?? '',
          args: value.items.map((item) => this.add(item)),
          keys: value.keys,
        };
    }
  }

  /** Leaves out a fetch join whose owner is not in the result. */
  fetch({ owner, path, property, member }: FetchJoin): Fetch | undefined {
    const shape = owner.row && this.#entities.get(owner.row);
    if (!shape) return undefined;
    const [element, key] = [this.add(member.value), member.key && this.add(member.key())];
    return { owner: shape, path, property, element, key, indexAt: member.index && this.#column(member.index) };
  }

  #append(value: Sql, name?: string): number {
    const renames = name !== undefined && !(value.kind === 'column' && value.name === name);
    return this.items.push({ value, alias: renames ? this.#names.claim(name) : undefined }) - 1;
  }

  #column(sql: Sql): number {
    const position = this.#positions?.get(signatureOf(sql)) ?? this.#append(sql);
    this.#positions?.set(signatureOf(sql), position);
    return position;
  }

  #id({ entity, key }: EntityValue): Shape {
    const columns = key.map((sql, at): [Column | undefined, number] => [entity.keyColumns[at], this.#column(sql)]);
    return {
      kind: 'id',
      key: entity.key,
      columns: new Map(columns.filter((pair): pair is [Column, number] => pair[0] !== undefined)),
    };
  }

  entity(value: EntityValue): EntityShape {
    const source = value.key[0]?.source;
    const located = locate(this.#position, value, false, source);
    const { row } = located;
    const entity = value.selectedAs ?? value.entity;
    const place = placeOf(located, row);
    const at = (sql: Sql) => this.#column({ ...sql, source });
    const columns = new Map(entity.keyColumns.map((column) => [column, at(place.column(column))]));
    const typeAt = entity.family.length > 1 ? at(row.type(located.nullable)) : undefined;
    for (const column of stateColumns(entity)) if (!columns.has(column)) columns.set(column, at(place.column(column)));
    const shape: EntityShape = { kind: 'entity', entity, typeAt, columns };
    if (!this.#entities.has(row)) this.#entities.set(row, shape);
    return shape;
  }

  #embedded({ type, properties, place }: EmbeddedValue): Shape {
    const fields = new Map<string, Shape>();
    for (const [name, property] of properties) {
      if (property.kind !== 'link' && property.kind !== 'unmapped')
        fields.set(name, this.add(storedValue(property, place)));
    }
    return { kind: 'embedded', type, fields };
  }
}

const NOTHING: Shape = { kind: 'tuple', items: [] };
