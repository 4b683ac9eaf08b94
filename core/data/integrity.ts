import { isSubtype } from '../schema/hierarchy.ts';
import type { Metamodel } from '../schema/metamodel.ts';
import type { EntityType } from '../schema/types.ts';
import { type Dataset, isList, isRow, type Row, rowsOf, type Value, valueAt } from './dataset.ts';
import { describeValue, keyOf, type RowFinder, rowFinder } from './keys.ts';
import { concreteEntities, layoutOf, valueAtPath } from './layout.ts';
import { dataProblem, type Report, type ValuePath } from './problem.ts';
import type { Shape } from './shape.ts';
import { type Claim, claimsOf } from './uniqueness.ts';
import type { Refuse } from './values.ts';

/** Checks what the database's constraints would: required values, keys, unique values and references. */
export function checkIntegrity(metamodel: Metamodel, data: Dataset, report: Report): void {
  const find = rowFinder(metamodel, data);
  const claimants = new Map<string, { entity: EntityType; index: number }>();
  for (const entity of concreteEntities(metamodel)) {
    for (const [index, row] of rowsOf(data, entity.name).entries()) {
      checkRow(find, entity, row, index, report);
      for (const claim of claimsOf(entity, row)) {
        const first = claimants.get(claim.key);
        if (!first) claimants.set(claim.key, { entity, index });
        else
          report(
            dataProblem(clashReason(claim, first.entity, first.entity === entity), entity.name, index, claim.path),
          );
      }
    }
  }
}

/** The part of `checkIntegrity` that concerns one row: its required values and its references. */
export function checkRow(find: RowFinder, entity: EntityType, row: Row, index: number, report: Report): void {
  const refuse: Refuse = (reason, path) => report(dataProblem(reason, entity.name, index, path));
  const dangle: Refuse = (reason, path) => report({ ...dataProblem(reason, entity.name, index, path), dangling: true });
  checkValue(layoutOf(entity).shape, row, [], { find, refuse, dangle });
  checkLinks(entity, row, refuse);
}

interface Checker {
  readonly find: RowFinder;
  readonly refuse: Refuse;
  readonly dangle: Refuse;
}

function checkValue(shape: Shape, value: Value, path: ValuePath, checker: Checker): void {
  const { find, refuse, dangle } = checker;
  if (shape.kind === 'reference') {
    const found = find(shape.target, value)?.entity;
    const { name } = shape.target;
    if (!found) dangle(`No ${name} has the id ${describeValue(value)}.`, path);
    else if (!isSubtype(found, shape.target))
      dangle(`The id ${describeValue(value)} is that of ${found.name}, not of ${name}.`, path);
  } else if (shape.kind === 'record' && isRow(value)) {
    for (const field of shape.fields.values()) {
      const part = valueAt(value, field.name);
      if (part === null && field.required) refuse('It needs a value.', [...path, field.name]);
      if (part !== null && field.shape.kind !== 'scalar') checkValue(field.shape, part, [...path, field.name], checker);
    }
  } else if (shape.kind === 'list' && isList(value)) {
    for (const [index, item] of value.entries()) checkValue(shape.element, item, [...path, index], checker);
  } else if (shape.kind === 'map' && isList(value)) {
    for (const [index, entry] of value.entries()) {
      const [key = null, item = null] = isList(entry) ? entry : [];
      checkValue(shape.key, key, [...path, index], checker);
      checkValue(shape.element, item, [...path, index], checker);
    }
  }
}

function checkLinks(entity: EntityType, row: Row, refuse: Refuse): void {
  for (const { source, copy } of layoutOf(entity).links) {
    const [a, b] = [valueAtPath(row, source.path), valueAtPath(row, copy.path)];
    if (a !== null && b !== null && keyOf(a) !== keyOf(b)) {
      refuse(
        `It shares its column with ${source.name}, which is ${describeValue(a)}, not ${describeValue(b)}.`,
        copy.fieldPath,
      );
    }
  }
}

function clashReason({ kind, value, slots }: Claim, other: EntityType, sameEntity: boolean): string {
  const holder = `${sameEntity ? 'Another' : 'A'} row of ${other.name}`;
  if (kind === 'id') return `${holder} already has the id ${describeValue(value)}.`;
  if (kind === 'member')
    return `${describeValue(value)} can be in only one such collection, and is already in one of ${other.name}.`;
  return `${holder} already has ${describeValue(value)}, and ${slots.map(({ name }) => name).join(' with ')} must be unique.`;
}
