import { idAttributes, isSubtype, rootOf } from '../../schema/hierarchy.ts';
import type { EntityType } from '../../schema/types.ts';
import { type Row, type Value, valueAt } from '../dataset.ts';
import { idOf, keyOf } from '../keys.ts';
import { layoutOf, valueAtPath, withLinks, withValue } from '../layout.ts';
import type { Field, ListShape, MapShape, Shape } from '../shape.ts';
import { claimsOf } from '../uniqueness.ts';
import { readValue } from '../values.ts';
import { identityDepth, planOf, type Step } from './plan.ts';
import { plausibleScalar } from './plausible.ts';
import { Random } from './random.ts';
import { type Hint, wordsOf } from './text.ts';

export interface Draft {
  readonly entity: EntityType;
  row: Row;
  /** Which of its absent values to make up. */
  readonly fill: 'none' | 'required' | 'all';
}

const MAX_ATTEMPTS = 80;
/** Nulls and empty collections are what makes joins and aggregates interesting. */
const NULL_SHARE = 0.15;
const MAX_ELEMENTS = 3;

/** Makes up values, in place, that respect the keys of all the drafts. One that it cannot find stays absent. */
export function fillDrafts(drafts: readonly Draft[], seed: number): void {
  new Filler(drafts, new Random(seed)).fill();
}

class Filler {
  readonly #taken = new Set<string>();
  /** The drafts that have an id, under their entity and each of its supertypes. */
  readonly #targets = new Map<EntityType, Draft[]>();
  readonly #serials = new Map<Draft, number>();
  readonly #open: Draft[];

  constructor(
    drafts: readonly Draft[],
    private readonly random: Random,
  ) {
    const highest = new Map<EntityType, number>();
    for (const draft of drafts) {
      const root = rootOf(draft.entity);
      const id = idOf(draft.entity, draft.row);
      const serial = Math.max((highest.get(root) ?? 0) + 1, Number.isSafeInteger(id) ? Number(id) : 0);
      highest.set(root, serial);
      this.#serials.set(draft, serial);
      for (const { key } of claimsOf(draft.entity, draft.row)) this.#taken.add(key);
      if (draft.fill === 'none') this.#offer(draft);
    }
    this.#open = drafts.filter(({ fill }) => fill !== 'none');
  }

  fill(): void {
    const depths = new Map(
      [...new Set(this.#open.map(({ entity }) => entity))].map((each) => [each, identityDepth(each)]),
    );
    for (const draft of this.#open.toSorted((a, b) => (depths.get(a.entity) ?? 0) - (depths.get(b.entity) ?? 0))) {
      this.#settle(draft, planOf(draft.entity).identity);
      this.#offer(draft);
    }
    for (const phase of ['values', 'collections'] as const) {
      for (const draft of this.#open) {
        for (const step of planOf(draft.entity)[phase]) if (this.#wants(draft, step)) this.#settle(draft, [step]);
      }
    }
  }

  #offer(draft: Draft): void {
    if (!claimsOf(draft.entity, draft.row).some(({ kind }) => kind === 'id')) return;
    for (let type: EntityType | undefined = draft.entity; type; type = type.supertype) {
      const targets = this.#targets.get(type);
      if (targets) targets.push(draft);
      else this.#targets.set(type, [draft]);
    }
  }

  #wants({ entity, row, fill }: Draft, { field, path: [top = ''], required }: Step): boolean {
    if (required || (layoutOf(entity).shape.fields.get(top)?.required && valueAt(row, top) === null)) return true;
    if (fill !== 'all' || (field.shape.kind === 'scalar' && field.shape.type.kind === 'unknown')) return false;
    const { primitive, definition, name } = field.attribute;
    return primitive || definition.version === true || /name$|title$/i.test(name) || !this.random.chance(NULL_SHARE);
  }

  /** Tries values for the steps until together they clash with nothing. */
  #settle(draft: Draft, steps: readonly Step[]): void {
    const absent = (row: Row, { path }: Step) => valueAtPath(row, path) === null;
    if (!steps.some((step) => absent(draft.row, step))) return;
    const layout = layoutOf(draft.entity);
    const claimsIn = (row: Row) => (steps.every(({ free }) => free) ? [] : claimsOf(draft.entity, row));
    const own = new Set(claimsIn(draft.row).map(({ key }) => key));
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      let row = draft.row;
      for (const step of steps) {
        if (absent(row, step)) row = withLinks(layout, withValue(row, step.path, this.#valueFor(draft, step, attempt)));
      }
      const claims = claimsIn(row).filter(({ key }) => !own.has(key));
      const agrees = layout.links.every(({ source, copy }) => {
        const [a, b] = [valueAtPath(row, source.path), valueAtPath(row, copy.path)];
        return a === null || b === null || keyOf(a) === keyOf(b);
      });
      const complete = !steps.some((step) => step.required && absent(row, step));
      if (!agrees || !complete || claims.some(({ key }) => this.#taken.has(key))) continue;
      for (const { key } of claims) this.#taken.add(key);
      draft.row = row;
      return;
    }
  }

  #valueFor(draft: Draft, { field, required, words }: Step, attempt: number): Value {
    const serial = this.#serials.get(draft) ?? 1;
    const { shape, attribute } = field;
    const hint = {
      words,
      owner: attribute.owner.name,
      serial,
      attempt,
      role: roleOf(draft.entity, field),
      random: this.random,
    };
    if (shape.kind !== 'reference') return this.#make(shape, field, hint);

    const targets = this.#targets.get(shape.target) ?? [];
    const inTurn = attempt === 0 && (attribute.definition.relation === 'oneToOne' || hint.role === 'id');
    // A row's parent comes before it, so that a self-reference makes a tree.
    const count =
      !required && isSubtype(draft.entity, shape.target) ? Math.min(targets.length, serial - 1) : targets.length;
    const target = targets[inTurn ? count - 1 - ((serial - 1) % count) : this.random.between(0, count - 1)];
    return target && count > 0 ? idOf(target.entity, target.row) : null;
  }

  #make(shape: Shape, field: Field, hint: Hint): Value {
    switch (shape.kind) {
      case 'scalar':
        return plausibleScalar(shape, hint);
      case 'reference': {
        const target = this.random.pick(this.#targets.get(shape.target) ?? []);
        return target ? idOf(target.entity, target.row) : null;
      }
      case 'record':
        return Object.fromEntries(
          [...shape.fields.values()].map((part) => [
            part.name,
            this.#make(part.shape, part, { ...hint, ...namesOf(part) }),
          ]),
        );
      case 'list':
      case 'map': {
        const items = Array.from({ length: this.random.between(1, MAX_ELEMENTS) }, () =>
          this.#item(shape, field, { ...hint, serial: this.random.between(1, 99) }),
        );
        // Reading drops the repeats that a set or a map cannot hold.
        return readValue(shape, items, [], () => {});
      }
    }
  }

  #item(shape: ListShape | MapShape, field: Field, hint: Hint): Value {
    if (shape.kind === 'list') return this.#make(shape.element, field, hint);
    const keyAttribute = field.attribute.definition.key?.attribute;
    if (keyAttribute === undefined || shape.element.kind !== 'reference') {
      return [this.#make(shape.key, field, { ...hint, words: '' }), this.#make(shape.element, field, hint)];
    }
    const target = this.random.pick(this.#targets.get(shape.element.target) ?? []);
    if (!target) return null;
    const id = idOf(target.entity, target.row);
    return [keyAttribute ? valueAt(target.row, keyAttribute) : id, id];
  }
}

function namesOf({ name, attribute }: Field): Pick<Hint, 'words' | 'owner'> {
  return { words: wordsOf(name), owner: attribute.owner.name };
}

function roleOf(entity: EntityType, { id, attribute: { definition } }: Field): Hint['role'] {
  if (definition.version) return 'version';
  if (!id) return 'plain';
  return definition.id && idAttributes(entity).length === 1 ? 'id' : 'idPart';
}
