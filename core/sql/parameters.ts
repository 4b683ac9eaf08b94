import { field } from '../data/untrusted.ts';
import { BASIC } from '../schema/basic-types.ts';
import { isNumeral, type SqlText, toSqlText, ValueError } from './conversion.ts';
import { isSqlInteger, isWhole, type Scalar, type SqlTypeName, scalarOf } from './scalars.ts';
import type { InputSlot, Slot } from './tree/nodes.ts';

/** A value for `$n`. Without `type`, PostgreSQL infers one. */
export interface SqlValue {
  readonly text: SqlText;
  readonly type?: SqlTypeName;
  /** Whether it is an array of `type`. */
  readonly list?: boolean;
}

export class ParameterError extends Error {
  constructor(
    readonly parameter: string,
    readonly missing: boolean,
    message: string,
  ) {
    super(message);
  }
}

/** `params` holds cells by name or position. Throws a `ParameterError` for one that is absent or of the wrong type. */
export function bindSlots(slots: readonly Slot[], params: unknown = {}): SqlValue[] {
  return slots.map((slot) => {
    if (slot.kind === 'value') return slot;
    const given = field(params, slot.name);
    if (given === undefined) throw new ParameterError(slot.name, true, `The parameter ${slot.label} needs a value.`);
    try {
      return slot.list ? bindList(slot, given) : bindOne(slot, given);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      const subject = slot.list ? `Each item of the parameter ${slot.label}` : `The parameter ${slot.label}`;
      throw new ParameterError(slot.name, false, `${subject} ${error.message}.`);
    }
  });
}

function bindOne(slot: InputSlot, given: unknown): SqlValue {
  const value = slot.pick(given);
  const scalar = scalarFor(slot, value);
  return { text: toSqlText(scalar, value), type: scalar.sql };
}

function bindList(slot: InputSlot, given: unknown): SqlValue {
  if (given === null) return { text: null, type: slot.scalar.sql, list: true };
  const items: unknown[] = Array.isArray(given) || given instanceof Set ? [...given] : [given];
  const texts = items.map((item) => toSqlText(slot.scalar, slot.pick(item)));
  const quoted = texts.map((text) => (text === null ? 'NULL' : `"${text.replace(/["\\]/g, '\\$&')}"`));
  return { text: `{${quoted.join(',')}}`, type: slot.scalar.sql, list: true };
}

/** Where the query leaves the type open, the value decides. */
function scalarFor({ scalar, widens }: InputSlot, value: unknown): Scalar {
  const numeric = typeof value === 'number' || typeof value === 'bigint';
  if (!scalar.sql && typeof value === 'boolean') return scalarOf(BASIC.Boolean);
  const open = scalar.sql ? widens && isWhole(scalar.type) && isNumeral(String(value)) : numeric;
  if (!open) return scalar;
  const number = Number(value);
  if (!Number.isInteger(number) || Math.abs(number) >= 2 ** 63) return scalarOf(BASIC.BigDecimal);
  if (Math.abs(number) >= 2 ** 31) return scalarOf(BASIC.Long);
  return scalar.sql && !(isSqlInteger(scalar.sql) && scalar.sql !== 'bigint') ? scalar : scalarOf(BASIC.Integer);
}
