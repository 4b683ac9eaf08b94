import { basicType } from '../schema/basic-types.ts';
import type { Cell } from './dataset.ts';

export interface ResultTable {
  /** With boxed Java simple names as types. */
  readonly columns: readonly { readonly name: string; readonly type: string }[];
  readonly rows: readonly (readonly Cell[])[];
}

/** In a column of such a type, a string is decimal text. */
export function isNumericType(name: string): boolean {
  return name === 'Number' || basicType(name)?.family === 'number';
}
