import { temporalKindOf } from '../temporal.ts';
import type { Conventions } from './conventions.ts';
import { dateOrderOf } from './spelled-dates.ts';
import { decimalMarkOf } from './spelled-numbers.ts';
import type { Table } from './table.ts';

/** For each column, the conventions that its own values show, or else those of the whole file. */
export function evidentConventions({ slots, lines, delimiter }: Table): Conventions[] {
  const columns = slots.map((slot, column) => {
    const shape = slot?.shape.kind === 'scalar' ? slot.shape : undefined;
    const isNumber = shape?.type.kind === 'basic' && shape.type.family === 'number';
    const isDate = shape !== undefined && temporalKindOf(shape) !== undefined;
    const texts = isNumber || isDate ? lines.map(({ cells }) => cells[column]?.trim() ?? '') : [];
    return {
      marks: clues(isNumber ? texts : [], decimalMarkOf),
      orders: clues(isDate ? texts : [], dateOrderOf),
      // Where commas separate the cells and none of the column's numbers holds one, a point is a decimal point.
      plain: delimiter === ',' && !texts.some((text) => text.includes(',')),
    };
  });
  const allMarks = new Set(columns.flatMap(({ marks }) => [...marks]));
  const allOrders = new Set(columns.flatMap(({ orders }) => [...orders]));
  return columns.map(({ marks, orders, plain }) => ({
    decimalMark: allMarks.size === 0 && plain ? '.' : agreed(marks, allMarks),
    dateOrder: agreed(orders, allOrders),
  }));
}

function clues<T>(texts: readonly string[], clueOf: (text: string) => T | undefined): Set<T> {
  return new Set(texts.map(clueOf).filter((clue) => clue !== undefined));
}

/** Values that disagree show nothing. */
function agreed<T>(own: ReadonlySet<T>, all: ReadonlySet<T>): T | undefined {
  const [first, second] = own.size > 0 ? own : all;
  return second === undefined ? first : undefined;
}
