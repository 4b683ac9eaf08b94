import { BASIC, DEFAULT_LENGTH } from '../../schema/basic-types.ts';
import type { Column as ColumnDefinition, JoinColumn, MappingOverride } from '../../schema/format.ts';
import { naturalKeyOf } from '../../schema/natural-key.ts';
import type { EmbeddableType, Type } from '../../schema/types.ts';
import { undelimited } from '../names.ts';
import { type Scalar, type SqlType, type Storage, scalarOf } from '../scalars.ts';
import type { Builder } from './builder.ts';
import type { EntityDraft, Home } from './drafts.ts';
import type { Basic, Column, Key, Reference } from './types.ts';

/** The place of a value that is being mapped. */
export interface Site {
  readonly builder: Builder;
  /** The entity that it belongs to in the end. */
  readonly owner: EntityDraft;
  readonly home: Home;
  /** The names that lead to it from the entity. */
  readonly path: readonly string[];
  /** With paths from here, the empty one for the value itself. The first that matches wins. */
  readonly overrides: readonly MappingOverride[];
  /** The embeddables around it. */
  readonly within: readonly EmbeddableType[];
  /** Whether it lies in a collection's rows, which have no id for a further collection to refer to. */
  readonly inCollection?: boolean;
  /** The columns that `@MapsId` has given to parts of the id, by path. */
  readonly derived?: ReadonlyMap<string, Key>;
  /** Whether its columns may be ones that another attribute maps. */
  readonly shares?: boolean;
}

export function labelOf({ owner, path }: Site): string {
  return [owner.type.name, ...path].join('.');
}

export function overridesUnder(overrides: readonly MappingOverride[], name: string): MappingOverride[] {
  return overrides
    .filter(({ path }) => path === name || path.startsWith(`${name}.`))
    .map((override) => ({ ...override, path: override.path.slice(name.length + 1) }));
}

export function overridden<Part extends 'column' | 'joinColumns'>(site: Site, part: Part): MappingOverride[Part] {
  return site.overrides.find((override) => override.path === '' && override[part])?.[part];
}

interface BasicOptions extends Storage {
  readonly column?: ColumnDefinition;
  readonly lob?: boolean;
  readonly optional?: boolean;
  readonly converter?: string;
}

export function mapBasic(site: Site, type: Type, defaultName: string, options: BasicOptions): Basic {
  const definition = overridden(site, 'column') ?? options.column ?? {};
  const scalar = storedScalar(type, options);
  const derived = site.derived?.get(site.path.join('.'));
  if (derived?.kind === 'simple')
    return { kind: 'basic', scalar: { ...scalar, sql: derived.column.type.name }, column: derived.column };
  const column = site.home.claim({
    given: definition.name,
    defaultName,
    fallback: site.path.join('_'),
    label: labelOf(site),
    type: columnType(scalar, definition, options.lob),
    nullable: definition.nullable !== false && options.optional !== false,
    shares: site.shares === true || definition.insertable === false,
  });
  if (definition.unique) site.home.addUnique([column]);
  return { kind: 'basic', column, scalar };
}

function storedScalar(type: Type, options: BasicOptions): Scalar {
  if (type.kind !== 'basic' && type.kind !== 'enum') return { type, sql: 'text' };
  // What a converter stores is not known, and names are easier to read than numbers.
  const enumerated = options.enumerated ?? (options.converter ? 'string' : 'ordinal');
  return scalarOf(type, { enumerated, temporal: options.temporal });
}

const MAX_VARCHAR = 10_485_760;
const MAX_PRECISION = 1000;

function columnType(
  { type, sql = 'text' }: Scalar,
  { length, precision, scale }: ColumnDefinition,
  lob?: boolean,
): SqlType {
  if (sql === 'varchar') {
    const size = type === BASIC.Character ? 1 : (length ?? DEFAULT_LENGTH);
    return lob || size < 1 || size > MAX_VARCHAR ? { name: 'text' } : { name: sql, sizes: [size] };
  }
  if (sql !== 'numeric' || !(precision || scale)) return { name: sql };
  const sizes = [precision || 38, scale ?? 0];
  return sizes.every((size) => size >= 0 && size <= MAX_PRECISION) ? { name: sql, sizes } : { name: sql };
}

interface ForeignKeyOptions {
  /** The default names are this, an underscore and the name of the key column. */
  readonly prefix: string;
  readonly joinColumns?: readonly JoinColumn[];
  readonly required?: boolean;
  readonly unique?: boolean;
}

/** Columns that hold the id of `target`. */
export function mapForeignKey(site: Site, target: EntityDraft, options: ForeignKeyOptions): Reference {
  const { prefix, joinColumns = [] } = options;
  const referenced = target.tables.at(-1)?.primaryKey ?? [];
  const keyColumns = referenced.length > 0 ? referenced : target.keyColumns;
  const definitions = pairJoinColumns(site, keyColumns, joinColumns);
  // The column holds the id, so it must not pass for the one that holds another attribute.
  const isRenamed = naturalKeyOf(target.type, joinColumns) !== undefined;
  const columns: Column[] = [];
  for (const [at, key] of keyColumns.entries()) {
    const definition = definitions[at] ?? {};
    const repeated =
      definition.name !== undefined && columns.some((column) => column === site.home.find(definition.name ?? ''));
    const column = site.home.claim({
      given: repeated || isRenamed ? undefined : definition.name,
      defaultName: `${prefix}_${key.name}`,
      fallback: [...site.path, key.name].join('_'),
      label: labelOf(site),
      type: key.type,
      nullable: definition.nullable !== false && !options.required,
      // A join column that is named like another column is meant to be that column.
      shares: site.shares ?? (definition.insertable === false || isKeyColumn(site, definition.name)),
    });
    columns.push(column);
  }
  if (options.unique || joinColumns.some(({ unique }) => unique)) site.home.addUnique(columns);
  const constrain = () => site.builder.addForeignKey(site.home, columns, target, labelOf(site));
  // Where another attribute writes the column, that one decides what it may hold.
  const yields = site.shares || joinColumns.some(({ insertable }) => insertable === false);
  if (yields) site.builder.deferred.push(() => columns.some((column) => site.home.isShared(column)) || constrain());
  else constrain();
  return { kind: 'reference', target, columns };
}

function isKeyColumn({ home }: Site, name: string | undefined): boolean {
  const column = name === undefined ? undefined : home.find(name);
  return column !== undefined && home.tables.some((table) => table.primaryKey.includes(column));
}

/** The join column for each key column: by `referencedColumn`, and otherwise by position. */
export function pairJoinColumns(site: Site, keyColumns: readonly Column[], joinColumns: readonly JoinColumn[]) {
  const refersTo = ({ referencedColumn = '' }: JoinColumn, key: Column) =>
    undelimited(referencedColumn).toLowerCase() === key.name.toLowerCase();
  const others = joinColumns.filter((joinColumn) => !keyColumns.some((key) => refersTo(joinColumn, key)));
  const stray = others.find(({ referencedColumn }) => referencedColumn);
  if (stray) {
    site.builder.notes.add(`${labelOf(site)} holds the id of its target, not the column ${stray.referencedColumn}.`);
  }
  return keyColumns.map((key) => joinColumns.find((joinColumn) => refersTo(joinColumn, key)) ?? others.shift());
}
