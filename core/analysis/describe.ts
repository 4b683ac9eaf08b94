import { RESERVED_WORDS } from '../grammar/keywords.ts';
import { type Fix, replaceWith, type Span } from '../problem.ts';
import { type EnumType, type Type, typeName } from '../schema/types.ts';
import { withArticle } from '../wording.ts';
import type { Scope } from './binding.ts';

/** Words for types and suggestions, shared by the rules. */

/** "a String", "the entity Employee" */
export function describeType(type: Type): string {
  switch (type.kind) {
    case 'entity':
    case 'embeddable':
      return `the ${type.kind} ${type.name}`;
    case 'enum':
      return `the enum ${typeName(type)}`;
    case 'collection':
      return 'a collection';
    case 'entityClass':
      return type.entity ? `a class of ${type.entity.name}` : 'an entity type';
    case 'entry':
      return 'a map entry';
    case 'tuple':
      return `a row of ${type.items.length} values`;
    case 'null':
      return 'NULL';
    case 'basic':
    case 'class':
    case 'unknown':
      return withArticle(typeName(type));
  }
}

export function didYouMean([best]: readonly string[]): string {
  return best === undefined ? '' : ` Did you mean "${best}"?`;
}

export function replacements(span: Span, texts: readonly string[]): Fix[] {
  return texts.map((text) => replaceWith(span, text));
}

export function enumLiteral(type: EnumType, constant: string): string {
  return `${type.className}.${constant}`;
}

function isDeclared(lower: string, scope: Scope | undefined): boolean {
  return scope !== undefined && (scope.byName.has(lower) || isDeclared(lower, scope.parent));
}

/** A short variable for `name` that the scope does not use yet: `p` for `projects`. */
export function freshVariable(name: string, scope: Scope | undefined): string {
  const letters = name.replace(/\P{L}/gu, '').toLowerCase() || 'x';
  const isFree = (candidate: string) => !isDeclared(candidate, scope) && !RESERVED_WORDS.has(candidate.toUpperCase());
  const short = [letters.slice(0, 1), letters.slice(0, 2), letters.slice(0, 3)].find(isFree);
  if (short) return short;
  let number = 2;
  while (!isFree(`${letters[0]}${number}`)) number++;
  return `${letters[0]}${number}`;
}
