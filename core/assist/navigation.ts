import type { Options } from '../options.ts';
import type { Span } from '../problem.ts';
import type { Attribute } from '../schema/types.ts';
import { nameAt, sameAs } from './names.ts';
import { resolve } from './resolved.ts';

export interface Occurrence extends Span {
  readonly declares: boolean;
}

/** Every use, in this query, of what the name at `offset` stands for. */
export function findUses(text: string, offset: number, options: Options = {}): Occurrence[] {
  const { names } = resolve(text, options);
  const name = nameAt(names, offset);
  return name ? sameAs(names, name).map(({ start, end, declares }) => ({ start, end, declares })) : [];
}

export type Definition =
  | ({ readonly place: 'query' } & Span)
  /** `type` is the definition that holds `member`, which may be a mapped superclass. */
  | { readonly place: 'schema'; readonly type: string; readonly member?: string };

export function declaringTypeOf({ owner, definition }: Attribute): string {
  return (owner.lineage.find(({ attributes }) => attributes.includes(definition)) ?? owner).name;
}

/** Where the name at `offset` is declared: in the query, or in the schema. */
export function findDefinition(text: string, offset: number, options: Options = {}): Definition | undefined {
  const { names } = resolve(text, options);
  const name = nameAt(names, offset);
  if (!name) return undefined;
  const { meaning } = name;
  if (meaning.kind === 'attribute')
    return { place: 'schema', type: declaringTypeOf(meaning.attribute), member: meaning.attribute.name };
  if (meaning.kind === 'constant') return { place: 'schema', type: meaning.type.name, member: meaning.constant };
  if (meaning.kind === 'type') return { place: 'schema', type: meaning.type.name };
  const uses = sameAs(names, name);
  const isImplicit = meaning.kind === 'variable' && meaning.variable.implicit;
  const { start, end } = isImplicit
    ? meaning.variable.declaration.source
    : (uses.find((use) => use.declares) ?? uses[0] ?? name);
  return { place: 'query', start, end };
}
