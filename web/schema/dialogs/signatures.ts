import type { ClassDefinition, ConstructorParameter } from '../../../core/schema/format.ts';
import { MAX_NAME_LENGTH } from '../../../core/schema/limits.ts';
import { isJavaName, isQualifiedName } from '../../../core/schema/names.ts';

type Constructors = ClassDefinition['constructors'];

export function listItems(text: string, separator = /,/): string[] {
  return text
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}

export function isTypeName(name: string): boolean {
  return name.length <= MAX_NAME_LENGTH && isQualifiedName(name.replace(/(\[])+$/, ''));
}

/** A constructor to a line, as Java declares its parameters: `(String name, int age)`. */
export function printConstructors(constructors: Constructors = []): string {
  return constructors
    .map((parameters) => `(${parameters.map(({ type, name }) => `${type} ${name}`).join(', ')})`)
    .join('\n');
}

/** The parentheses may be left out, and type arguments are ignored. No text means that the constructors are not known. */
export function readConstructors(text: string): { constructors?: Constructors; fault?: string } {
  const lines = listItems(text, /\n/).map((line) => listItems(line.replace(/<[^()]*?>+|[()]/g, ' ')));
  const unread = lines.flat().find((item) => !readParameter(item));
  if (unread) return { fault: `"${unread}" needs a type and a name, such as: String name` };
  const constructors = lines.map((items) => items.flatMap((item) => readParameter(item) ?? []));
  return constructors.length > 0 ? { constructors } : {};
}

function readParameter(text: string): ConstructorParameter | undefined {
  const [type = '', name = '', ...rest] = text.split(/\s+/);
  return isTypeName(type) && isJavaName(name) && rest.length === 0 ? { name, type } : undefined;
}
