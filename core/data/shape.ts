import type { Column, JoinColumn, MappingOverride, Temporal } from '../schema/format.ts';
import { idAttributes } from '../schema/hierarchy.ts';
import { type Attribute, type EntityType, type ManagedType, type Type, UNKNOWN } from '../schema/types.ts';

/** What a value in a dataset looks like. Unlike a `Type`, a shape is finite, whatever cycles the schema has. */
export type Shape = ScalarShape | RecordShape | ReferenceShape | ListShape | MapShape;

export interface ScalarShape {
  readonly kind: 'scalar';
  /** Anything but a basic type or an enum takes any scalar. */
  readonly type: Type;
  readonly column?: Column;
  readonly temporal?: Temporal;
  readonly lob?: boolean;
}

/** An entity's row, an embeddable or a composite id. */
export interface RecordShape {
  readonly kind: 'record';
  readonly type: ManagedType;
  readonly fields: ReadonlyMap<string, Field>;
}

export interface ReferenceShape {
  readonly kind: 'reference';
  readonly target: EntityType;
  readonly id: ScalarShape | RecordShape;
  readonly joinColumns: readonly JoinColumn[];
}

export interface ListShape {
  readonly kind: 'list';
  readonly element: Shape;
  readonly distinct: boolean;
  /** Whether the database keeps the order. */
  readonly ordered: boolean;
}

export interface MapShape {
  readonly kind: 'map';
  readonly key: Shape;
  readonly element: Shape;
}

export interface Field {
  readonly name: string;
  readonly attribute: Attribute;
  readonly shape: Shape;
  /** Whether it is the id, or a part of it. */
  readonly id: boolean;
  readonly required: boolean;
}

/** Embeddables that each hold the next one twice would otherwise unfold into millions of fields. */
const MAX_FIELDS = 5000;

interface Context {
  /** The types being unfolded, so that a cycle ends. */
  readonly within: readonly ManagedType[];
  readonly overrides: readonly MappingOverride[];
  readonly id: boolean;
  readonly budget: { fields: number };
}

const rowShapes = new WeakMap<EntityType, RecordShape>();

export function rowShapeOf(entity: EntityType): RecordShape {
  let shape = rowShapes.get(entity);
  if (!shape) {
    const context = { within: [], overrides: overridesOf(entity), id: false, budget: { fields: MAX_FIELDS } };
    shape = recordShape(entity, [...entity.attributes.values()], context);
    rowShapes.set(entity, shape);
  }
  return shape;
}

/** The shape of a lone value, such as a query's parameter. */
export function shapeOfType(type: Type, temporal?: Temporal): Shape {
  return singleShape(
    type,
    { lob: true, temporal },
    { within: [], overrides: [], id: false, budget: { fields: MAX_FIELDS } },
  );
}

function overridesOf(entity: EntityType): MappingOverride[] {
  return entity.lineage.flatMap((definition) => definition.overrides ?? []);
}

function recordShape(type: ManagedType, attributes: readonly Attribute[], outer: Context): RecordShape {
  const context = { ...outer, within: [...outer.within, type] };
  const stored = attributes.filter(
    ({ definition, type }) =>
      definition.mappedBy === undefined && !embedsItself(type, context) && context.budget.fields-- > 0,
  );
  return { kind: 'record', type, fields: new Map(stored.map((each) => [each.name, fieldOf(each, context)])) };
}

function embedsItself(type: Type, context: Context): boolean {
  if (type.kind === 'collection')
    return embedsItself(type.element, context) || embedsItself(type.key ?? UNKNOWN, context);
  return type.kind === 'embeddable' && context.within.includes(type);
}

function fieldOf(attribute: Attribute, outer: Context): Field {
  const { name, definition, type } = attribute;
  const override = outer.overrides.find(({ path }) => path === name);
  const mapping = { ...definition, ...override };
  const id = outer.id || definition.id === true;
  const inherited = outer.overrides
    .filter(({ path }) => path.startsWith(`${name}.`))
    .map((each) => ({ ...each, path: each.path.slice(name.length + 1) }));
  const context = { ...outer, id, overrides: [...inherited, ...(definition.overrides ?? [])] };

  if (type.kind !== 'collection') {
    const shape = singleShape(type, mapping, context);
    const required = id || definition.optional === false || definition.mapsId !== undefined || forbidsNull(shape);
    return { name, attribute, shape, id, required };
  }
  const element = singleShape(type.element, mapping, context);
  const ordered = type.indexed === true;
  const shape: Shape = type.key
    ? { kind: 'map', key: singleShape(type.key, definition.key ?? {}, context), element }
    : {
        kind: 'list',
        element,
        ordered,
        distinct: type.collection === 'set' || (element.kind === 'reference' && !ordered),
      };
  return { name, attribute, shape, id: false, required: false };
}

function forbidsNull(shape: Shape): boolean {
  if (shape.kind === 'scalar') return shape.column?.nullable === false;
  if (shape.kind === 'reference') return shape.joinColumns.some((column) => column.nullable === false);
  return shape.kind === 'record' && [...shape.fields.values()].some((field) => field.required);
}

type Mapping = Pick<ScalarShape, 'column' | 'temporal' | 'lob'> & { readonly joinColumns?: readonly JoinColumn[] };

function singleShape(type: Type, { column, temporal, lob, joinColumns = [] }: Mapping, context: Context): Shape {
  if (type.kind === 'embeddable') return recordShape(type, [...type.attributes.values()], context);
  if (type.kind === 'entity') return { kind: 'reference', target: type, id: idShape(type, context), joinColumns };
  return { kind: 'scalar', type, column, temporal, lob };
}

function idShape(entity: EntityType, outer: Context): ScalarShape | RecordShape {
  const unknown: ScalarShape = { kind: 'scalar', type: UNKNOWN };
  // Outside an id, a reference starts afresh: only an id that derives from itself has no end.
  const within = outer.id ? outer.within : [];
  if (within.includes(entity)) return unknown;
  const record = recordShape(entity, idAttributes(entity), {
    ...outer,
    within,
    overrides: overridesOf(entity),
    id: true,
  });
  if (record.fields.size > 1) return record;
  const [only] = record.fields.values();
  if (only?.shape.kind === 'reference') return only.shape.id;
  return only?.shape.kind === 'scalar' || only?.shape.kind === 'record' ? only.shape : unknown;
}
