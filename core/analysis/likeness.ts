import { BASIC } from '../schema/basic-types.ts';
import { commonSupertype } from '../schema/hierarchy.ts';
import { familyOf, isTemporal } from '../schema/promotion.ts';
import type { BasicType, Type } from '../schema/types.ts';

/** java.util.Date and Calendar may hold a date, a time or both. */
const holdsAnyMoment = (type: Type) => type === BASIC.Date || type === BASIC.Calendar;

function areBasicsAlike(a: BasicType, b: BasicType): boolean {
  if (a.family === b.family) return a.family !== 'other' || a === b;
  if (!isTemporal(a) || !isTemporal(b)) return false;
  return holdsAnyMoment(a) || holdsAnyMoment(b) || (a.family !== 'time' && b.family !== 'time');
}

/** Whether values of two types can be compared (4.6.14). A misplaced collection is another rule's business. */
export function areAlike(a: Type, b: Type): boolean {
  const fitsAll = ({ kind }: Type) => kind === 'unknown' || kind === 'null' || kind === 'collection';
  if (a === b || fitsAll(a) || fitsAll(b)) return true;
  if (a.kind === 'basic' && b.kind === 'basic') return areBasicsAlike(a, b);
  if (a.kind === 'entity' && b.kind === 'entity') return a.open || b.open || commonSupertype(a, b) !== undefined;
  if (a.kind === 'entityClass' && b.kind === 'entityClass')
    return !a.entity || !b.entity || areAlike(a.entity, b.entity);
  if (a.kind === 'tuple' && b.kind === 'tuple')
    return a.items.length === b.items.length && a.items.every((item, index) => areAlike(item, b.items[index] as Type));
  const kinds = `${a.kind} ${b.kind}`;
  if (kinds === 'tuple embeddable' || kinds === 'embeddable tuple') return true;
  return a.kind === 'embeddable' && b.kind === 'embeddable' && a.lineage.some((level) => b.lineage.includes(level));
}

export function isNumber(type: Type): boolean {
  return familyOf(type) === 'number';
}
