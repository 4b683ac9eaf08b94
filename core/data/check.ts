import type { Metamodel } from '../schema/metamodel.ts';
import type { EntityType } from '../schema/types.ts';
import { countOf } from '../wording.ts';
import type { Dataset, Row } from './dataset.ts';
import { checkIntegrity } from './integrity.ts';
import { describeValue } from './keys.ts';
import { foldName, layoutOf, withLinks } from './layout.ts';
import { MAX_PROBLEMS, MAX_ROWS } from './limits.ts';
import { withNaturalKeys } from './natural-keys.ts';
import { type DataProblem, dataProblem, type Report } from './problem.ts';
import { isRecord } from './untrusted.ts';
import { readRecord } from './values.ts';

interface DatasetReading {
  /** Fit for the database only if there are no problems. */
  readonly data: Dataset;
  readonly problems: readonly DataProblem[];
}

/**
 * Checks untrusted data against a model. Each value comes back in its one spelling, an absent primitive has Java's
 * default, and attributes that share a column (`@MapsId`) are both filled in.
 */
export function readDataset(metamodel: Metamodel, input: unknown): DatasetReading {
  const problems: DataProblem[] = [];
  const report: Report = (problem) => {
    if (problems.length < MAX_PROBLEMS) problems.push(problem);
  };
  const data = withNaturalKeys(metamodel, readRows(metamodel, input, report));
  // A refused value is left out, and would come up again as absent or dangling.
  if (problems.length === 0) checkIntegrity(metamodel, data, report);
  return { data, problems };
}

/** Reads each row by itself, leaving out the values that it refuses. */
export function readRows(metamodel: Metamodel, input: unknown, report: Report): Dataset {
  if (!isRecord(input)) {
    report(dataProblem('The data must be an object with an array of rows for each entity: { "Employee": [ … ] }.'));
    return {};
  }
  const total = Object.values(input).reduce<number>((sum, rows) => sum + (Array.isArray(rows) ? rows.length : 0), 0);
  if (total > MAX_ROWS) {
    report(dataProblem(`The data has ${countOf(total, 'row')}, and the limit is ${countOf(MAX_ROWS, 'row')}.`));
    return {};
  }
  const entries: [string, Row[]][] = [];
  for (const [name, rows] of Object.entries(input)) {
    const entity = metamodel.entities.get(name);
    if (!Array.isArray(rows)) report(dataProblem('Its rows must be an array.', name));
    else if (rows.length === 0) continue;
    else if (!entity) report(dataProblem(unknownEntityReason(metamodel, name), name));
    else if (entity.definition.abstract)
      report(dataProblem('It is abstract, so its rows go under its subtypes.', name));
    else entries.push([name, Array.from(rows, (row: unknown, index) => readRow(entity, row, index, report))]);
  }
  return Object.fromEntries(entries);
}

export function readRow(entity: EntityType, input: unknown, index: number, report: Report): Row {
  if (!isRecord(input)) {
    report(dataProblem('A row must be an object.', entity.name, index));
    return {};
  }
  const layout = layoutOf(entity);
  const row = readRecord(layout.shape, input, [], (reason, path) =>
    report(dataProblem(reason, entity.name, index, path)),
  );
  return withLinks(layout, row);
}

function unknownEntityReason(metamodel: Metamodel, name: string): string {
  const meant = [...metamodel.entities.keys()].find((known) => foldName(known) === foldName(name));
  return `The schema has no entity ${describeValue(name)}.${meant ? ` Did you mean "${meant}"?` : ''}`;
}
