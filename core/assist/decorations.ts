import type { Options } from '../options.ts';
import type { Span } from '../problem.ts';
import { typeName } from '../schema/types.ts';
import { piecesOf } from '../syntax/print.ts';
import type { Meaning } from './names.ts';
import { resolve } from './resolved.ts';

export interface SemanticToken extends Span {
  readonly kind: 'keyword' | 'function' | 'type' | 'attribute' | 'constant' | 'variable' | 'parameter' | 'name';
}

const TOKEN_KINDS: Record<Meaning['kind'], SemanticToken['kind']> = {
  variable: 'variable',
  resultVariable: 'variable',
  commonTable: 'type',
  parameter: 'parameter',
  attribute: 'attribute',
  type: 'type',
  constant: 'constant',
};

const CALLS: ReadonlySet<string> = new Set(['FunctionCall', 'Aggregate', 'Trim', 'Cast', 'Extract', 'Treat']);

/** What each word is, in source order, so that `o.order` is not coloured as a keyword. A `name` did not resolve. */
export function semanticTokens(text: string, options: Options = {}): SemanticToken[] {
  const { parsed, names } = resolve(text, options);
  const meanings = new Map(names.map(({ end, meaning }) => [end, meaning]));
  return piecesOf(parsed, parsed.root).flatMap(({ token: { kind, start, end }, owner, isKeyword }): SemanticToken[] => {
    if (kind === 'parameter') return [{ start, end, kind }];
    if (kind !== 'word' || owner.kind === 'Error' || owner.kind === 'Opaque') return [];
    if (isKeyword)
      return [{ start, end, kind: CALLS.has(owner.kind) && owner.start === start ? 'function' : 'keyword' }];
    const meaning = meanings.get(end);
    return [{ start, end, kind: meaning ? TOKEN_KINDS[meaning.kind] : owner.kind === 'TypeName' ? 'type' : 'name' }];
  });
}

export interface InlayHint {
  readonly offset: number;
  /** A Java type. */
  readonly label: string;
}

/** The inferred type of each parameter, after its first use. */
export function inlayHints(text: string, options: Options = {}): InlayHint[] {
  const { binding, names } = resolve(text, options);
  const pending = new Map(binding.parameters.map(({ name, type }) => [name, type]));
  return names.flatMap(({ meaning }) => {
    if (meaning.kind !== 'parameter') return [];
    const { name, end } = meaning.parameter;
    const type = pending.get(name);
    pending.delete(name);
    return type && typeName(type) !== 'Object' ? [{ offset: end, label: typeName(type) }] : [];
  });
}
