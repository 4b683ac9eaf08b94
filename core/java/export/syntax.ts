import type { Spelling } from '../mapping/vocabulary.ts';
import { quoted } from '../strings.ts';
import type { Imports } from './imports.ts';

/** Java that is written as it is, where a string would be quoted. */
export interface Code {
  readonly code: string;
}

type Element = string | number | boolean | Code;
type Elements = Readonly<Record<string, Element | readonly Element[] | undefined>>;

/** Lines of Java, with nothing in place of those that do not apply. */
export type Lines = readonly (string | Code | false | undefined)[];

const RESERVED = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while _`.split(/\s+/),
);

export function isReserved(name: string): boolean {
  return RESERVED.has(name);
}

export function variableName(name: string): string {
  return isReserved(name) ? `${name}_` : name;
}

/** A standard annotation, without the elements that are undefined or empty. */
export function jpa(imports: Imports, name: string, elements: Elements = {}): Code {
  const given = Object.entries(elements).flatMap(([key, value]) => {
    const items = [value ?? []].flat().map(elementText);
    return items.length === 0 ? [] : [{ key, text: items.length === 1 ? items.join() : `{${items.join(', ')}}` }];
  });
  const list = given.map(({ key, text }) => (key === 'value' && given.length === 1 ? text : `${key} = ${text}`));
  return { code: `@${imports.jpa(name)}${list.length > 0 ? `(${list.join(', ')})` : ''}` };
}

function elementText(element: Element): string {
  if (typeof element === 'object') return element.code;
  return typeof element === 'string' ? quoted(element) : String(element);
}

/** A constant of one of the standard enums. */
export function constant<T extends string>(imports: Imports, type: string, spelling: Spelling<T>, choice: T): Code {
  return { code: `${imports.jpa(type)}.${spelling[choice]}` };
}

export function classLiteral(imports: Imports, type: string | undefined): Code | undefined {
  return type ? { code: `${imports.type(type)}.class` } : undefined;
}

export function textOf(lines: Lines): string {
  return lines.flatMap((line) => (line ? [typeof line === 'string' ? line : line.code] : [])).join('\n');
}

export function block(header: string, members: readonly string[], separator = '\n'): string {
  const body = members.join(separator).replace(/^(?=.)/gm, '    ');
  return body ? `${header} {\n${body}\n}` : `${header} {}`;
}
