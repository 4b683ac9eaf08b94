import { type Analysis, analyze } from '../../analysis/analyze.ts';
import { isError, type Problem } from '../../problem.ts';
import { isSubtype } from '../../schema/hierarchy.ts';
import { classNameOf } from '../../schema/metamodel.ts';
import { elementOf, simpleName, type Type, typeName } from '../../schema/types.ts';
import { bindSlots, ParameterError } from '../../sql/parameters.ts';
import type { SqlRow } from '../../sql/shapes.ts';
import type { Fetch } from '../../sql/translate/projection.ts';
import { type Translation, translate } from '../../sql/translate/translate.ts';
import type { Query } from '../../syntax/nodes.ts';
import type { SqlResult } from '../database/connection.ts';
import type { Entry } from './context.ts';
import { raise, refuse } from './exceptions.ts';
import { dataOf } from './identity.ts';
import { type LinkLeaf, layoutOf } from './layout.ts';
import { type Loader, withLoader } from './loading.ts';
import { Embeddable, Entity, type Item } from './objects.ts';
import type { Bindings, QuerySource, Rows, Window } from './query-source.ts';
import { Constructed, type Result, readResult, TypedScalar } from './results.ts';
import type { Session, Unit } from './session.ts';

const MAX_CACHED_QUERIES = 200;

interface Compiled {
  readonly analysis: Analysis;
  readonly translation: Translation;
}

/** A loop tends to create the same query again and again. */
const caches = new WeakMap<Unit, Map<string, Compiled>>();

function compile(unit: Unit, text: string): Compiled {
  const cache = caches.get(unit) ?? new Map<string, Compiled>();
  caches.set(unit, cache);
  const known = cache.get(text);
  if (known) return known;
  const analysis = analyze(text, { grammar: unit.grammar, schema: unit.mapping.metamodel.schema });
  const error = analysis.problems.find(isError);
  if (error) raise('IllegalArgumentException', `The query is not valid. ${error.message}`);
  const compiled = { analysis, translation: translated(translate(analysis)) };
  if (cache.size === MAX_CACHED_QUERIES) cache.clear();
  cache.set(text, compiled);
  return compiled;
}

function translated({
  translation,
  problems,
}: {
  translation?: Translation;
  problems: readonly Problem[];
}): Translation {
  return translation ?? refuse(`The Lab cannot run this query. ${problems[0]?.message ?? ''}`);
}

export class JpqlSource implements QuerySource {
  readonly kind: 'select' | 'bulk';
  readonly fetchesCollection: boolean;
  readonly parameters: ReadonlyMap<string, Type>;
  readonly #compiled: Compiled;

  constructor(
    private readonly session: Session,
    text: string,
    resultType: string | undefined,
  ) {
    this.#compiled = compile(session.unit, text);
    const { analysis, translation } = this.#compiled;
    this.kind = translation.result.kind === 'rows' ? 'select' : 'bulk';
    this.fetchesCollection =
      translation.result.kind === 'rows' && translation.result.fetches.some(({ property }) => property.kind === 'link');
    this.parameters = new Map(analysis.binding.parameters.map(({ name, type }) => [name, type]));
    if (resultType !== undefined) this.#checkResultType(resultType);
  }

  check(parameter: string, value: unknown): void {
    const type = this.parameters.get(parameter);
    const values = isMany(value) ? [...value] : [value];
    const misfit = type && values.find((item) => !fits(item, elementOf(type)));
    if (type && misfit !== undefined)
      raise('IllegalArgumentException', `The parameter ${parameter} takes ${typeName(type)}, not ${describe(misfit)}.`);
    const slots = this.#compiled.translation.slots.filter((slot) => slot.kind === 'input' && slot.name === parameter);
    this.#bind({ slots }, new Map([[parameter, value]]));
  }

  async select(bindings: Bindings, window: Window): Promise<Rows> {
    const { session } = this;
    const { analysis } = this.#compiled;
    const isPlain = Object.values(window).every((setting) => setting === undefined);
    const translation = isPlain ? this.#compiled.translation : translated(translate(analysis, window));
    const { text, result } = translation;
    const table = await session.send(
      { text, values: this.#bind(translation, bindings) },
      window.lock ? 'write' : 'read',
    );
    if (result.kind !== 'rows') return { names: [], rows: [] };
    return withLoader(session, async (loader) => {
      const rows = table.rows.map((row) => result.shapes.map((shape) => readResult(loader, shape, row, table)));
      for (const fetch of result.fetches) fillFetched(session, loader, fetch, table);
      const distinct = result.fetches.length > 0 ? withoutDuplicates(rows) : rows;
      if (!result.distinct && distinct.length < rows.length) session.note('fetchDuplicates');
      return { names: analysis.columns.map(({ name }) => name), rows: result.distinct ? distinct : rows };
    });
  }

  async update(bindings: Bindings): Promise<number> {
    const { translation } = this.#compiled;
    const { rows, affected } = await this.session.send(
      { text: translation.text, values: this.#bind(translation, bindings) },
      'write',
    );
    this.session.hasRunBulk = true;
    this.session.note('bulk');
    return translation.result.kind === 'count' && translation.result.selected ? Number(rows[0]?.[0]) : affected;
  }

  #bind({ slots }: Pick<Translation, 'slots'>, bindings: Bindings) {
    try {
      return bindSlots(slots, Object.fromEntries([...bindings].map(([name, value]) => [name, this.#cellOf(value)])));
    } catch (error) {
      if (!(error instanceof ParameterError)) throw error;
      return raise('IllegalArgumentException', error.message);
    }
  }

  #cellOf(value: unknown): unknown {
    const { mapping } = this.session;
    if (isMany(value)) return [...value].map((item) => this.#cellOf(item));
    if (value instanceof TypedScalar) return value.value;
    if (value instanceof Entity)
      return dataOf(mapping, value) === null ? null : { entity: value.type.name, id: dataOf(mapping, value) };
    if (!(value instanceof Embeddable)) return value;
    return { embeddable: Object.fromEntries([...value.fields].map(([name, field]) => [name, this.#cellOf(field)])) };
  }

  #checkResultType(wanted: string): void {
    const { analysis } = this.#compiled;
    if (this.kind === 'bulk')
      raise('IllegalArgumentException', 'An UPDATE or a DELETE has no result, so it takes no result class.');
    if (['Object', 'Object[]', 'Tuple'].includes(simpleName(wanted))) return;
    const types = columnTypesOf(analysis);
    const [only] = types;
    if (only && types.length === 1 && isAssignable(this.session, only, wanted)) return;
    const given = only && types.length === 1 ? typeName(only) : `Object[] with ${types.length} values`;
    raise('IllegalArgumentException', `The query gives ${given}, which is not ${simpleName(wanted)}.`);
  }
}

function columnTypesOf({ root, binding }: Analysis): Type[] {
  return binding.columnsOf(root.body as Query).map(({ type }) => type);
}

function isAssignable({ mapping }: Session, type: Type, wanted: string): boolean {
  const { metamodel } = mapping;
  if (type.kind === 'unknown' || type.kind === 'null' || metamodel.resolve(wanted) === type) return true;
  if (type.kind === 'entity' || type.kind === 'embeddable')
    return type.lineage.some((level) => level.name === wanted || classNameOf(metamodel.schema, level) === wanted);
  const family = type.kind === 'basic' ? ['Comparable', ...(type.family === 'number' ? ['Number'] : [])] : [];
  return [typeName(type).replace(/<.*/, ''), ...family].includes(simpleName(wanted));
}

export function isMany(value: unknown): value is unknown[] | Set<unknown> {
  return Array.isArray(value) || value instanceof Set;
}

/** Numbers of any type fit each other, as with providers. What has no Java type is checked when it is bound. */
function fits(value: unknown, type: Type): boolean {
  if (type.kind === 'unknown' || value === null) return true;
  if (value instanceof Entity)
    return type.kind === 'entity' && (isSubtype(value.type, type) || isSubtype(type, value.type));
  if (value instanceof Embeddable) return value.type === type;
  if (!(value instanceof TypedScalar)) return true;
  if (value.type.kind !== 'basic' || type.kind !== 'basic')
    return value.type.kind === type.kind && (type.kind !== 'enum' || type === value.type);
  return (
    value.type.family === type.family ||
    [value.type.family, type.family].every((family) => family === 'date' || family === 'timestamp')
  );
}

function describe(value: unknown): string {
  return value instanceof TypedScalar || value instanceof Entity || value instanceof Embeddable
    ? typeName(value.type)
    : String(value);
}

/** Gives each owner the elements that a fetch join brought along. */
function fillFetched(session: Session, loader: Loader, fetch: Fetch, table: SqlResult): void {
  const collected = new Map<Entry, { leaf: LinkLeaf; items: Map<string, { item: Item; row: SqlRow }> }>();
  for (const row of table.rows) {
    const owner = loader.entity(fetch.owner, row);
    const entry = owner && session.context.entryOf(owner);
    const leaf = entry && layoutOf(entry.entity).links.find(({ name }) => name === fetch.path.join('.'));
    if (!entry || !leaf) {
      loader.single(fetch.element, row);
      continue;
    }
    const group = collected.get(entry) ?? { leaf, items: new Map() };
    collected.set(entry, group);
    const item = loader.item(leaf, fetch, row);
    // Other joins repeat the rows, so an element is told by its value and position.
    if (item !== null)
      group.items.set(JSON.stringify([dataOf(session.mapping, item), row[fetch.indexAt ?? -1]]), { item, row });
  }
  const position = (row: SqlRow) => Number(row[fetch.indexAt ?? -1] ?? 0);
  for (const [entry, { leaf, items }] of collected) {
    const ordered = [...items.values()].sort((a, b) => position(a.row) - position(b.row));
    loader.fillLink(
      entry,
      leaf,
      ordered.map(({ item }) => item),
    );
  }
}

function withoutDuplicates(rows: readonly (readonly Result[])[]): (readonly Result[])[] {
  const serials = new Map<object, number>();
  const keyOf = (result: Result): unknown => {
    if (result === null || result instanceof TypedScalar) return [result?.value];
    if (result instanceof Constructed) return result.args.map(keyOf);
    return serials.get(result) ?? serials.set(result, serials.size).get(result);
  };
  return [...new Map(rows.map((row) => [JSON.stringify(row.map(keyOf)), row])).values()];
}
