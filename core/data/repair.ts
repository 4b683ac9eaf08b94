import type { Metamodel } from '../schema/metamodel.ts';
import type { EntityType } from '../schema/types.ts';
import { countOf } from '../wording.ts';
import { type Dataset, isList, type Row, rowsOf } from './dataset.ts';
import { groupBy } from './group-by.ts';
import { checkIntegrity } from './integrity.ts';
import { layoutOf, valueAtPath, withoutCopies, withValue } from './layout.ts';
import type { DataProblem } from './problem.ts';

/** Data that a change would drop or make up. */
export interface Loss {
  readonly entity: string;
  /** Absent when whole rows go. */
  readonly attribute?: string;
  readonly count: number;
  readonly message: string;
}

export interface Salvage {
  /** Fits the model. */
  readonly data: Dataset;
  readonly losses: readonly Loss[];
}

/** Dropping a row may strand those that need it. A chain longer than this takes all of its entity's rows with it. */
const MAX_ROUNDS = 100;

/** Drops what breaks a constraint: the value where the row can do without it, and else the row. */
export function repairDataset(metamodel: Metamodel, given: Dataset): Salvage {
  const dropped = { values: [] as DataProblem[], rows: [] as DataProblem[] };
  let data = given;
  for (let round = 0; ; round++) {
    const problems: DataProblem[] = [];
    checkIntegrity(metamodel, data, (problem) => problems.push(problem));
    if (problems.length === 0) break;
    const repaired = new Map(Object.entries(data));
    for (const [name, faults] of groupBy(problems, (problem) => problem.entity ?? '')) {
      const entity = metamodel.entities.get(name);
      const byRow = groupBy(faults, (fault) => fault.row);
      const rows = rowsOf(data, name).flatMap((row, index) => {
        const own = byRow.get(index) ?? (round < MAX_ROUNDS ? [] : faults.slice(0, 1));
        const fatal = own.find((fault) => round >= MAX_ROUNDS || !entity || !isDispensable(entity, fault));
        if (fatal || !entity) {
          dropped.rows.push(...(fatal ? [fatal] : []));
          return [];
        }
        for (const fault of own) dropped.values.push(fault);
        return [withoutFaults(entity, row, own)];
      });
      repaired.set(name, rows);
    }
    data = Object.fromEntries(repaired);
  }
  return { data, losses: [...rowLosses(dropped.rows), ...valueLosses(dropped.values)] };
}

/** Removes rows of an entity, and whatever cannot be without them. The losses are only the latter. */
export function removeRows(metamodel: Metamodel, data: Dataset, entity: string, indexes: ReadonlySet<number>): Salvage {
  return repairDataset(metamodel, {
    ...data,
    [entity]: rowsOf(data, entity).filter((_, index) => !indexes.has(index)),
  });
}

export function valueLosses(problems: readonly DataProblem[]): Loss[] {
  return summarise(problems, ({ entity = '', attribute, reason }, count) => ({
    entity,
    attribute,
    count,
    message: `${entity}.${attribute} loses ${countOf(count, 'value')}. ${reason}`,
  }));
}

function rowLosses(problems: readonly DataProblem[]): Loss[] {
  return summarise(problems, ({ entity = '', attribute, reason }, count) => ({
    entity,
    count,
    message: `${entity} loses ${countOf(count, 'row')} because of ${attribute}. ${reason}`,
  }));
}

function summarise(problems: readonly DataProblem[], describe: (first: DataProblem, count: number) => Loss): Loss[] {
  const groups = groupBy(problems, ({ entity, attribute }) => `${entity}.${attribute}`);
  return [...groups.values()].map((group) => describe(group[0], group.length));
}

function isDispensable(entity: EntityType, { path, attribute }: DataProblem): boolean {
  if (path.some((step) => typeof step === 'number')) return true;
  const { slots, links } = layoutOf(entity);
  const own = slots.filter((slot) => slot.fieldPath.join('.') === attribute);
  const sources = links.filter(({ copy }) => own.includes(copy)).map(({ source }) => source);
  // A read-only reference whose columns are partly required is cleared through the others.
  const vital = [...own, ...sources].filter(({ field }) => field.required || field.attribute.primitive);
  return (
    own.length > 0 &&
    !vital.some((slot) => own.includes(slot)) &&
    (sources.length === 0 || vital.length < sources.length)
  );
}

function withoutFaults(entity: EntityType, given: Row, faults: readonly DataProblem[]): Row {
  if (faults.length === 0) return given;
  const layout = layoutOf(entity);
  let row = given;
  const holderOf = ({ path }: DataProblem) => {
    const end = path.findIndex((step) => typeof step === 'number');
    return (end < 0 ? path : path.slice(0, end)).join('.');
  };
  for (const [holder, group] of groupBy(faults, holderOf)) {
    const path = holder.split('.');
    const items = valueAtPath(row, path);
    const positions = new Set(group.map((fault) => fault.path[path.length]));
    const kept = isList(items) ? items.filter((_, index) => !positions.has(index)) : [];
    row = withValue(withoutCopies(layout, row, path), path, kept.length > 0 ? kept : null);
  }
  return row;
}
