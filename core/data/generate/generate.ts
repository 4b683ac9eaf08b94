import type { Metamodel } from '../../schema/metamodel.ts';
import type { EntityType } from '../../schema/types.ts';
import { readRows } from '../check.ts';
import { type Dataset, type Row, rowsOf } from '../dataset.ts';
import { concreteEntities, valueAtPath } from '../layout.ts';
import { DEFAULT_GENERATED_ROWS, MAX_GENERATED_ROWS, MAX_ROWS } from '../limits.ts';
import { repairDataset } from '../repair.ts';
import { type Draft, fillDrafts } from './filler.ts';
import { planOf } from './plan.ts';

export interface GenerateOptions {
  readonly seed?: number;
  /** For each concrete entity. An entity gets fewer where its keys allow no more. */
  readonly rows?: number;
}

const MAX_ROUNDS = 6;

/** Plausible rows for every entity, which satisfy its keys. The same seed gives the same rows. */
export function generateDataset(metamodel: Metamodel, options: GenerateOptions = {}): Dataset {
  return addGeneratedRows(metamodel, {}, concreteEntities(metamodel), options);
}

/** Appends rows to some entities. They may refer to the rows that are there, and leave them as they are. */
export function addGeneratedRows(
  metamodel: Metamodel,
  data: Dataset,
  entities: readonly EntityType[],
  { seed = 1, rows = DEFAULT_GENERATED_ROWS }: GenerateOptions = {},
): Dataset {
  const existing = draftsOf(metamodel, data, 'none');
  const room = Math.min(MAX_GENERATED_ROWS, MAX_ROWS - existing.length);
  const count = Math.min(rows, Math.floor(room / entities.length));
  // Taking turns mixes the subtypes of a hierarchy, and shares out what a one-to-one has to offer.
  let wanted = Array.from({ length: count }, () => entities).flat();
  for (let round = 1; ; round++) {
    const added = wanted.map((entity): Draft => ({ entity, row: {}, fill: 'all' }));
    fillDrafts([...existing, ...added], seed);
    const complete = added.filter(isComplete);
    if (complete.length === added.length || round === MAX_ROUNDS) {
      return repairDataset(
        metamodel,
        readRows(metamodel, datasetOf([...existing, ...complete]), () => {}),
      ).data;
    }
    // Just dropping the rows that found no free key would strand those that refer to them, so start again with fewer.
    wanted = complete.map(({ entity }) => entity);
  }
}

function isComplete({ entity, row }: Draft): boolean {
  const { identity, values } = planOf(entity);
  return [...identity, ...values].every(({ required, path }) => !required || valueAtPath(row, path) !== null);
}

/** Makes up the required values that rows lack, as far as it can. Each row stays at its index. */
export function fillRequired(metamodel: Metamodel, data: Dataset): Dataset {
  const drafts = draftsOf(metamodel, data, 'required');
  fillDrafts(drafts, 1);
  return datasetOf(drafts);
}

function draftsOf(metamodel: Metamodel, data: Dataset, fill: Draft['fill']): Draft[] {
  return concreteEntities(metamodel).flatMap((entity) =>
    rowsOf(data, entity.name).map((row) => ({ entity, row, fill })),
  );
}

function datasetOf(drafts: readonly Draft[]): Dataset {
  const rows = new Map(drafts.map(({ entity }): [string, Row[]] => [entity.name, []]));
  for (const { entity, row } of drafts) rows.get(entity.name)?.push(row);
  return Object.fromEntries(rows);
}
