import { type Fix, insertAt, replaceWith } from '../../problem.ts';
import { declarationsOf } from '../declarations.ts';
import type { Identifier, Node, SelectQuery } from '../nodes.ts';
import { walk } from '../tree.ts';
import type { Site } from './site.ts';

function firstVariable(query: SelectQuery | undefined): string | undefined {
  const variable = query?.from?.declarations[0]?.alias;
  if (variable?.kind === 'ImplicitVariable') return 'this';
  return variable?.kind === 'Identifier' ? variable.name : undefined;
}

export function useVariable(site: Site): Fix[] {
  const variable = site.typed.match(/^[^.*\s]+/)?.[0] ?? firstVariable(site.enclosing('SelectQuery'));
  return variable ? [replaceWith(site, variable)] : [];
}

export function addSelect(site: Site): Fix[] {
  const variable = firstVariable(site.enclosing('SelectQuery'));
  return variable && variable !== 'this' ? [insertAt(site.start, `SELECT ${variable} `, `Add SELECT ${variable}`)] : [];
}

/** The first name of each path whose number of names is wanted. */
function firstNames(node: Node | undefined, isWanted: (names: number) => boolean): Identifier[] {
  const found: Identifier[] = [];
  if (node)
    walk(node, (inner) => {
      const first = inner.kind === 'Path' && !inner.base && isWanted(inner.segments.length) && inner.segments[0];
      if (first && first.kind === 'Identifier') found.push(first);
    });
  return found;
}

function takenNames(site: Site, query: SelectQuery | undefined): Set<string> {
  const taken = new Set(['this']);
  for (const { alias, source } of query ? declarationsOf(query) : []) {
    taken.add(site.textOf(source));
    if (alias) taken.add(site.textOf(alias));
  }
  return taken;
}

function initials(name: string): string[] {
  const initial = name.charAt(name.lastIndexOf('.') + 1).toLowerCase();
  return [initial, `${initial}2`];
}

/** The name that the query already uses for the entity, or else the entity's initial. */
export function addVariable(site: Site): Fix[] {
  const query = site.enclosing('SelectQuery');
  // Elsewhere than in SELECT, one name may be an attribute, and three an enum constant.
  // In a subquery's WHERE, a name may be an outer variable.
  const where = site.enclosing('Subquery') ? undefined : query?.where;
  const used = [...firstNames(query?.select, () => true), ...firstNames(where, (names) => names === 2)];
  const taken = takenNames(site, query);
  const name = [...used.map(({ name }) => name), ...initials(site.typed)].find((candidate) => !taken.has(candidate));
  return name ? [insertAt(site.end, ` ${name}`, `Declare the variable ${name}`)] : [];
}

export function renameVariable(site: Site): Fix[] {
  const query = site.enclosing('SelectQuery');
  const taken = takenNames(site, query);
  const names = firstNames(query, () => true);
  // A name that is only used here may be an outer variable, which the new one would hide.
  for (const { name } of names) taken.add(name.toLowerCase());
  const text = initials(site.typed).find((candidate) => !taken.has(candidate));
  const sources = new Set((query ? declarationsOf(query) : []).map(({ source }) => source.end));
  const isUse = ({ name, end }: Identifier) => name.toLowerCase() === site.typed.toLowerCase() && !sources.has(end);
  const uses = names.filter(isUse);
  return text && query
    ? [{ title: `Rename it to ${text}`, edits: [site, ...uses].map(({ start, end }) => ({ start, end, text })) }]
    : [];
}
