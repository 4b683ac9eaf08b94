import { type Analysis, analyze } from '../../analysis/analyze.ts';
import { isError } from '../../problem.ts';
import { elementOf, simpleName, type Type, typeName } from '../../schema/types.ts';
import { bindSlots, ParameterError } from '../../sql/parameters.ts';
import { type TranslateOptions, type Translation, translate } from '../../sql/translate/translate.ts';
import type { Query } from '../../syntax/nodes.ts';
import { raise, refuse } from './exceptions.ts';
import { fillFetched, withoutDuplicates } from './fetching.ts';
import { dataOf } from './identity.ts';
import { withLoader } from './loading.ts';
import { Embeddable, Entity } from './objects.ts';
import { type Bindings, pageOf, type QuerySource, type Rows, type Window } from './query-source.ts';
import { describeArgument, fits, isAssignable, isMany } from './query-types.ts';
import { readResult, TypedScalar } from './results.ts';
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
  const compiled = { analysis, translation: translated(analysis) };
  if (cache.size === MAX_CACHED_QUERIES) cache.clear();
  cache.set(text, compiled);
  return compiled;
}

function translated(analysis: Analysis, options?: TranslateOptions): Translation {
  const { translation, problems } = translate(analysis, options);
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
      raise(
        'IllegalArgumentException',
        `The parameter ${parameter} takes ${typeName(type)}, not ${describeArgument(misfit)}.`,
      );
    const slots = this.#compiled.translation.slots.filter((slot) => slot.kind === 'input' && slot.name === parameter);
    this.#bind({ slots }, new Map([[parameter, value]]));
  }

  async select(bindings: Bindings, window: Window): Promise<Rows> {
    const { session } = this;
    const { analysis } = this.#compiled;
    // A LIMIT would cut a fetched collection short.
    const pagesInMemory = this.fetchesCollection && (window.firstResult ?? window.maxResults) !== undefined;
    if (pagesInMemory) session.note('fetchPaging');
    const options = pagesInMemory ? { lock: window.lock } : window;
    const isPlain = Object.values(options).every((setting) => setting === undefined);
    const translation = isPlain ? this.#compiled.translation : translated(analysis, options);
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
      const all = result.distinct ? distinct : rows;
      return { names: analysis.columns.map(({ name }) => name), rows: pagesInMemory ? pageOf(all, window) : all };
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
    if (only && types.length === 1 && isAssignable(this.session.mapping.metamodel, only, wanted)) return;
    const given = only && types.length === 1 ? typeName(only) : `Object[] with ${types.length} values`;
    raise('IllegalArgumentException', `The query gives ${given}, which is not ${simpleName(wanted)}.`);
  }
}

function columnTypesOf({ root, binding }: Analysis): Type[] {
  return binding.columnsOf(root.body as Query).map(({ type }) => type);
}
