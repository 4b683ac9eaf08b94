import { rootOf } from '../../schema/hierarchy.ts';
import type { EntityType } from '../../schema/types.ts';
import { foldName, layoutOf, type Slot } from '../layout.ts';
import type { Field } from '../shape.ts';
import { isConstrained } from '../uniqueness.ts';
import { wordsOf } from './text.ts';

/** An attribute to make a value for. Embeddables are taken apart, so that each of their attributes is one. */
export interface Step {
  readonly field: Field;
  readonly path: readonly string[];
  /** Whether a row is invalid without it. */
  readonly required: boolean;
  /** Whether no key or shared column bears on it, so that any value will do. */
  readonly free: boolean;
  /** Its name, as a `Hint` has it. */
  readonly words: string;
}

/** Ids come first, so that any row can then refer to any other; maps may take their keys from their targets, and come last. */
interface Plan {
  readonly identity: readonly Step[];
  readonly values: readonly Step[];
  readonly collections: readonly Step[];
}

const plans = new WeakMap<EntityType, Plan>();

export function planOf(entity: EntityType): Plan {
  let plan = plans.get(entity);
  if (!plan) {
    plan = buildPlan(entity);
    plans.set(entity, plan);
  }
  return plan;
}

function buildPlan(entity: EntityType): Plan {
  const { slots, links } = layoutOf(entity);
  const twinsOf = (slot: Slot) =>
    links.flatMap(({ source, copy }) => (source === slot ? [copy] : copy === slot ? [source] : []));
  const isReference = ({ field }: Pick<Slot, 'field'>) => field.shape.kind === 'reference';
  const plan = { identity: [] as Step[], values: [] as Step[], collections: [] as Step[] };
  const fields = new Map(slots.map((slot) => [slot.field, slot]));

  // References go before the basic attributes that share their columns, and so supply those.
  for (const slot of [...fields.values()].sort((a, b) => Number(isReference(b)) - Number(isReference(a)))) {
    const { field, fieldPath: path, shape } = slot;
    if (mirrorsItsTarget(slot)) continue;
    const twins = slots.filter((each) => each.field === field).map(twinsOf);
    const allTwins = (test: (field: Field) => boolean) => twins.every((some) => some.some((twin) => test(twin.field)));
    const required =
      field.required || allTwins((twin) => twin.required || (twin.attribute.primitive && isReference(slot)));
    const supplied = !isReference(slot) && twinsOf(slot).some(isReference);
    const free = !isConstrained(entity, field) && twins.flat().length === 0;
    const step = { field, path, required, free, words: wordsOf(field.name) };
    if (shape.kind !== 'scalar') plan.collections.push(step);
    else if (field.id || allTwins((twin) => twin.id)) plan.identity.push(step);
    else if (required || !supplied) plan.values.push(step);
  }
  return plan;
}

/** A one-to-many over a column that its target maps too has its members from there. */
function mirrorsItsTarget({ shape, field }: Slot): boolean {
  const { relation, joinColumns = [] } = field.attribute.definition;
  if (relation !== 'oneToMany' || shape.kind === 'scalar' || shape.element.kind !== 'reference') return false;
  const { slots } = layoutOf(shape.element.target);
  return joinColumns.some(({ name = '' }) => slots.some(({ column }) => column === foldName(name)));
}

/** How many derived ids lie between an entity and one whose id stands alone. */
export function identityDepth(entity: EntityType, within: readonly EntityType[] = []): number {
  const root = rootOf(entity);
  if (within.includes(root)) return 0;
  const depths = planOf(entity).identity.map(({ field: { shape } }) =>
    shape.kind === 'reference' ? 1 + identityDepth(shape.target, [...within, root]) : 0,
  );
  return Math.max(0, ...depths);
}
