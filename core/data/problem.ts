/** Attribute names, and positions in collections. */
export type ValuePath = readonly (string | number)[];

export interface DataProblem {
  readonly entity?: string;
  /** The index among the entity's rows, from 0. */
  readonly row?: number;
  readonly path: ValuePath;
  /** The path's attributes with dots; empty when the whole row is meant. */
  readonly attribute: string;
  /** What is wrong, without where. */
  readonly reason: string;
  /** The place and the reason. */
  readonly message: string;
  /** Set on a reference to a row that isn't there. */
  readonly dangling?: boolean;
}

export type Report = (problem: DataProblem) => void;

export function dataProblem(reason: string, entity?: string, row?: number, path: ValuePath = []): DataProblem {
  const attribute = path.filter((step) => typeof step === 'string').join('.');
  const place = [entity, row === undefined ? '' : `row ${row + 1}`, attribute].filter(Boolean).join(', ');
  return { entity, row, path, attribute, reason, message: place ? `${place}: ${reason}` : reason };
}

/** Why a value cannot be read. It is returned rather than thrown, since a bad file may hold thousands. */
export class Refusal {
  constructor(readonly reason: string) {}
}
