import { BASIC } from '../../schema/basic-types.ts';
import { familyOf, isIntegral } from '../../schema/promotion.ts';
import { type Type, UNKNOWN } from '../../schema/types.ts';
import type { Availability, FunctionDefinition, OperandDefinition, OperandKind, ResultType } from '../definitions.ts';

type Extras = Partial<FunctionDefinition>;
export type Row = readonly [signature: string, returns: ResultType, help: string, extras?: Extras];

/** Reads signatures such as `SUBSTRING(text: string, start: integer, length?: integer)`; `...more` repeats. */
export function declare(shared: Availability & Extras, rows: readonly Row[]): FunctionDefinition[] {
  return rows.map(([signature, returns, help, extras]) => {
    const [name = '', operands] = signature.split(/[()]/);
    const parameters = operands ? operands.split(', ').map(operandOf) : [];
    return { name, parameters, returns, help, bare: operands === undefined, ...shared, ...extras };
  });
}

function operandOf(declaration: string): OperandDefinition {
  const [name = '', accepts] = declaration.split(': ');
  const repeats = name.startsWith('...');
  return {
    name: name.replace(/\W/g, ''),
    accepts: accepts as OperandKind,
    optional: repeats || name.endsWith('?'),
    repeats,
  };
}

export function sameAsFirst([first = UNKNOWN]: readonly Type[]): Type {
  return first;
}

export function numberLikeFirst([first = UNKNOWN]: readonly Type[]): Type {
  return familyOf(first) === 'number' ? first : UNKNOWN;
}

/** 4.9.5 */
export function sumType([first = UNKNOWN]: readonly Type[]): Type {
  if (first === BASIC.BigInteger || first === BASIC.BigDecimal || first === BASIC.Duration) return first;
  if (isIntegral(first)) return BASIC.Long;
  return familyOf(first) === 'number' ? BASIC.Double : UNKNOWN;
}
