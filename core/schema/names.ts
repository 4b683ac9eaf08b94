import { basicType } from './basic-types.ts';
import { MAX_NAME_LENGTH } from './limits.ts';

const JAVA_NAME = /^[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*$/u;

export function isJavaName(name: string): boolean {
  return JAVA_NAME.test(name);
}

export function isQualifiedName(name: string): boolean {
  return name.split('.').every(isJavaName);
}

/** Why a name cannot be given to something new, if it cannot. */
export function nameFault(name: string, taken: readonly string[], isValid = isJavaName): string | undefined {
  if (name === '') return 'Enter a name.';
  if (name.length > MAX_NAME_LENGTH) return `A name may have at most ${MAX_NAME_LENGTH} characters.`;
  if (!isValid(name)) return 'Use letters, digits, _ and $, and do not start with a digit.';
  return taken.includes(name) ? `"${name}" is already taken.` : undefined;
}

/** Attributes name basic types and the schema's types alike, so a type named `String` would capture every string. */
export function typeNameFault(name: string, taken: readonly string[]): string | undefined {
  return nameFault(name, taken, isQualifiedName) ?? (basicType(name) && `"${name}" is one of Java's basic types.`);
}
