import { RESERVED_WORDS } from '../grammar/keywords.ts';
import type { Options } from '../options.ts';
import { applyEdits, type Span, type TextEdit } from '../problem.ts';
import { identityOf, type Meaning, type Name, nameAt, sameAs } from './names.ts';
import { type Resolved, resolve } from './resolved.ts';

export interface Refusal {
  readonly refused: string;
}

const IDENTIFIER = /^[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*$/u;

function renamable({ names }: Resolved, offset: number): Name | Refusal {
  const name = nameAt(names, offset);
  if (!name) return { refused: 'Only a variable, a result variable or a parameter can be renamed here.' };
  const { meaning } = name;
  if (meaning.kind === 'attribute' || meaning.kind === 'type' || meaning.kind === 'constant')
    return { refused: 'This name comes from the schema. Rename it there, and the query follows.' };
  if (meaning.kind === 'variable' && meaning.variable.implicit)
    return { refused: '"this" is implicit. Write a variable after the entity name to give it another name.' };
  return name;
}

/** The name at `offset`, if it can be renamed. */
export function prepareRename(
  text: string,
  offset: number,
  options: Options = {},
): (Span & { readonly name: string }) | Refusal {
  const name = renamable(resolve(text, options), offset);
  return 'refused' in name ? name : { start: name.start, end: name.end, name: text.slice(name.start, name.end) };
}

function objectionTo(name: string, meaning: Meaning): string | undefined {
  if (meaning.kind === 'parameter' && meaning.parameter.style === 'positional')
    return /^[1-9]\d*$/.test(name) ? undefined : 'A positional parameter needs a number, from 1.';
  if (!IDENTIFIER.test(name))
    return `"${name}" is not a name: it must start with a letter, and hold only letters, digits, _ and $.`;
  return meaning.kind !== 'parameter' && RESERVED_WORDS.has(name.toUpperCase())
    ? `${name.toUpperCase()} is a reserved word.`
    : undefined;
}

/** For each name, the index of the first that stands for the same thing. A rename must not change this pattern. */
function patternOf({ names, parsed }: Resolved): string {
  const firsts = new Map<unknown, number>();
  const indices = names.map(({ meaning }, index) => {
    const identity = identityOf(meaning);
    if (!firsts.has(identity)) firsts.set(identity, index);
    return firsts.get(identity);
  });
  return `${parsed.wellFormed} ${indices}`;
}

/** Two declarations in one query with the same name clash even while neither is used. */
function clashes(text: string, { names, binding }: Resolved, renamed: Name, to: string): boolean {
  const homeOf = ({ start }: Span) => binding.scopes.findLast(({ owner }) => owner.start <= start && start < owner.end);
  const declaration = sameAs(names, renamed).find((name) => name.declares);
  const isNamesake = (name: Name) =>
    name !== declaration && name.declares && text.slice(name.start, name.end).toLowerCase() === to.toLowerCase();
  return declaration !== undefined && names.some((name) => isNamesake(name) && homeOf(name) === homeOf(declaration));
}

/** Renames the variable, result variable or parameter at `offset`, unless that would change what any name means. */
export function rename(
  text: string,
  offset: number,
  newName: string,
  options: Options = {},
): { readonly edits: TextEdit[] } | Refusal {
  const before = resolve(text, options);
  const name = renamable(before, offset);
  if ('refused' in name) return name;
  const to = name.meaning.kind === 'parameter' ? newName.trim().replace(/^[:?]/, '') : newName.trim();
  const objection = objectionTo(to, name.meaning);
  if (objection) return { refused: objection };
  const edits = sameAs(before.names, name).map(({ start, end }) => ({ start, end, text: to }));
  const isSafe =
    !clashes(text, before, name, to) && patternOf(resolve(applyEdits(text, edits), options)) === patternOf(before);
  return isSafe ? { edits } : { refused: `"${to}" already means something else in this query.` };
}
