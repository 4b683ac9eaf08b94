import type { Severity } from '../problem.ts';
import { closestNames } from '../spelling.ts';

/** The way from the top of a schema to one of its values: `['entities', 2, 'attributes', 0, 'type']`. */
export type SchemaPath = readonly (string | number)[];

export interface SchemaProblem {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly path: SchemaPath;
}

function problemOf(severity: Severity) {
  return (code: string, path: SchemaPath, message: string): SchemaProblem => ({ code, severity, message, path });
}

export const error = problemOf('error');
export const warning = problemOf('warning');
export const note = problemOf('info');

/** As JavaScript would spell it: `entities[2].attributes[0].type`. */
export function pathText(path: SchemaPath): string {
  return path.map((step, at) => (typeof step === 'number' ? `[${step}]` : at ? `.${step}` : step)).join('');
}

/** A sentence to append to a message, or nothing when no name is near. */
export function didYouMean(name: string, names: readonly string[]): string {
  const [nearest] = closestNames(name, names, 1);
  return nearest ? ` Did you mean "${nearest}"?` : '';
}
