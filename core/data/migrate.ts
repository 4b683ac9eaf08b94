import type { Schema } from '../schema/format.ts';
import { idAttributes } from '../schema/hierarchy.ts';
import { type Metamodel, metamodelOf } from '../schema/metamodel.ts';
import type { SchemaRename } from '../schema/rename.ts';
import type { Attribute, EntityType } from '../schema/types.ts';
import { countOf } from '../wording.ts';
import { readRows } from './check.ts';
import { type Conversion, convertRecord } from './convert.ts';
import { type Dataset, type Row, rowsOf, type Value, valueAt } from './dataset.ts';
import { fillRequired } from './generate/generate.ts';
import { inverseFinder } from './inverse.ts';
import { idOf, keyOf, type LocatedRow, rowFinder } from './keys.ts';
import { concreteEntities, layoutOf, valueAtPath } from './layout.ts';
import { type DataProblem, dataProblem } from './problem.ts';
import { guessRenames, renamedType } from './renames.ts';
import { type Loss, repairDataset, type Salvage, valueLosses } from './repair.ts';
import { rowShapeOf } from './shape.ts';

/** A changed id reaches the rows that refer to it in the next pass, and ids derived from those in the one after. */
const MAX_PASSES = 5;

interface Migration {
  readonly data: Dataset;
  readonly before: Metamodel;
  readonly after: Metamodel;
  readonly renames: readonly SchemaRename[];
  /** The new entity of each old one that still has rows. */
  readonly successors: ReadonlyMap<EntityType, EntityType>;
}

/**
 * Carries data across a schema edit. All that still fits is kept, a value that is now required is made up rather than
 * costing its row, and the losses tell of both.
 */
export function migrateDataset(
  data: Dataset,
  from: Schema,
  to: Schema,
  renames: readonly SchemaRename[] = guessRenames(from, to),
): Salvage {
  const [before, after] = [metamodelOf(from), metamodelOf(to)];
  const successors = new Map<EntityType, EntityType>();
  const losses: Loss[] = [];
  for (const entity of concreteEntities(before)) {
    const count = rowsOf(data, entity.name).length;
    const successor = after.entities.get(renamedType(entity.name, renames));
    if (count === 0) continue;
    if (successor && !successor.definition.abstract) successors.set(entity, successor);
    else {
      const message = `${entity.name} loses ${countOf(count, 'row')}. The entity is ${successor ? 'now abstract' : 'gone'}.`;
      losses.push({ entity: entity.name, count, message });
    }
  }
  const migration = { data, before, after, renames, successors };
  let pass = carry(migration, undefined);
  for (let count = 1; count < MAX_PASSES && !pass.settled; count++) pass = carry(migration, pass.filled);

  // In a schema that is half edited, an id may derive from itself, and then no made-up reference to it fits.
  const repaired = repairDataset(
    after,
    readRows(after, pass.filled, () => {}),
  );
  const madeUp = [...successors.values()].flatMap((entity) => madeUpValues(entity, pass.kept, pass.filled));
  return { data: repaired.data, losses: [...losses, ...valueLosses(pass.problems), ...repaired.losses, ...madeUp] };
}

/** Converts every row, taking the targets of references to have the ids that they had after the `previous` pass. */
function carry({ data, before, after, renames, successors }: Migration, previous: Dataset | undefined) {
  const find = rowFinder(before, data);
  const findInverse = inverseFinder(data);
  const problems: DataProblem[] = [];
  const assumedId = ({ entity, index, row }: LocatedRow): Value => {
    const successor = successors.get(entity);
    const known = successor && previous && rowsOf(previous, successor.name)[index];
    return known ? idOf(successor, known) : idOf(entity, row);
  };
  const newId: Conversion['newId'] = ({ target }, id) => {
    const found = find(target, id);
    return found ? assumedId(found) : id;
  };
  const converted = [...successors].map(([entity, successor]): [string, Row[]] => [
    successor.name,
    rowsOf(data, entity.name).map((row, index) => {
      const drop: Conversion['drop'] = (reason, path) =>
        problems.push(dataProblem(reason, successor.name, index, path));
      const own = convertRecord(rowShapeOf(entity), rowShapeOf(successor), row, [], { renames, newId, drop });
      const membersOf = (side: Attribute) => findInverse(side, idOf(entity, row)).map(assumedId);
      return { ...newlyOwned(entity, successor, membersOf), ...own };
    }),
  ]);
  const kept = readRows(after, Object.fromEntries(converted), (problem) => problems.push(problem));
  const filled = fillRequired(after, previous ? withIdsFrom(previous, kept, after) : kept);
  const settled = [...successors].every(([entity, successor]) => {
    const rows = rowsOf(filled, successor.name);
    return rowsOf(data, entity.name).every(
      (row, index) => keyOf(assumedId({ entity, index, row })) === keyOf(idOf(successor, rows[index] ?? {})),
    );
  });
  return { kept, filled, problems, settled };
}

/** The values of the associations that were inverse sides, and that the entity now owns. */
function newlyOwned(entity: EntityType, successor: EntityType, membersOf: (side: Attribute) => Value[]): Row {
  const entries = [...rowShapeOf(successor).fields.values()].flatMap(({ name, shape }): [string, Value][] => {
    const old = entity.attributes.get(name);
    if (old?.definition.mappedBy === undefined || (shape.kind !== 'list' && shape.kind !== 'reference')) return [];
    const ids = membersOf(old);
    return [[name, shape.kind === 'list' ? ids : (ids[0] ?? null)]];
  });
  return Object.fromEntries(entries);
}

/** An id that was made up once must stay, because references now use it. */
function withIdsFrom(previous: Dataset, data: Dataset, metamodel: Metamodel): Dataset {
  return Object.fromEntries(
    concreteEntities(metamodel).map((entity) => {
      const names = idAttributes(entity).map(({ name }) => name);
      const earlier = rowsOf(previous, entity.name);
      const rows = rowsOf(data, entity.name).map((row, index) => ({
        ...Object.fromEntries(names.map((name) => [name, valueAt(earlier[index] ?? {}, name)])),
        ...row,
      }));
      return [entity.name, rows];
    }),
  );
}

function madeUpValues(entity: EntityType, kept: Dataset, filled: Dataset): Loss[] {
  const [old, next] = [rowsOf(kept, entity.name), rowsOf(filled, entity.name)];
  const paths = new Map(layoutOf(entity).slots.map(({ fieldPath }) => [fieldPath.join('.'), fieldPath]));
  return [...paths].flatMap(([attribute, path]) => {
    const count = next.filter(
      (row, index) => valueAtPath(row, path) !== null && valueAtPath(old[index] ?? {}, path) === null,
    ).length;
    const message = `${entity.name}.${attribute} needs a value, so one is made up for ${countOf(count, 'row')}.`;
    return count > 0 ? [{ entity: entity.name, attribute, count, message }] : [];
  });
}
