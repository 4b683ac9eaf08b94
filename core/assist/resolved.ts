import { bindParsed } from '../analysis/analyze.ts';
import type { Binding } from '../analysis/binding.ts';
import type { Options } from '../options.ts';
import { type ParseResult, parse } from '../syntax/parse.ts';
import { type Name, namesIn } from './names.ts';

export interface Resolved {
  readonly parsed: ParseResult;
  readonly binding: Binding;
  readonly names: readonly Name[];
}

/** What assistance needs of a text. It runs no rule, since it reports no problem. */
export function resolve(text: string, options: Options): Resolved {
  const parsed = parse(text, options);
  const binding = bindParsed(parsed, options);
  return { parsed, binding, names: namesIn(parsed.root, binding) };
}
