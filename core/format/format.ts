import { grammarOf } from '../grammar/grammars.ts';
import type { Options } from '../options.ts';
import { type ParseResult, parse } from '../syntax/parse.ts';
import type { Token } from '../syntax/token.ts';
import { groupsOf } from './layout.ts';
import { writeLines } from './lines.ts';
import { type KeywordCase, wordsOf } from './words.ts';

export interface FormatOptions extends Options {
  /** Of keywords and of the functions that the grammar knows. Names keep their case. Default: `upper`. */
  readonly keywordCase?: KeywordCase;
  /** Everything on one line, instead of a clause per line. */
  readonly oneLine?: boolean;
  /** The length past which a line is broken where it can be. Default: 80. */
  readonly width?: number;
}

const KEYWORD_CASES: readonly KeywordCase[] = ['upper', 'lower', 'as-typed'];

/** A broken query is parsed and laid out twice, which for a huge one takes seconds and helps nobody. */
const MOST_BROKEN_TOKENS = 100_000;

/** Changes only spaces and the case of keywords, in any text. Formatting the result changes nothing. */
export function format(text: string, options: FormatOptions = {}): string {
  const { keywordCase = 'upper', oneLine = false, width = 80 } = options;
  if (!KEYWORD_CASES.includes(keywordCase))
    throw new RangeError(`There is no keyword case "${keywordCase}". The cases are ${KEYWORD_CASES.join(', ')}.`);
  const layOut = (parsed: ParseResult) => {
    const groups = oneLine ? undefined : groupsOf(parsed.root, parsed.tokens);
    return writeLines(wordsOf(parsed, keywordCase, grammarOf(options.grammar)), groups, parsed.tokens, width);
  };

  const parsed = parse(typeof text === 'string' ? text.trim() : text, options);
  if (!parsed.wellFormed && parsed.tokens.length > MOST_BROKEN_TOKENS) return parsed.text;
  const formatted = layOut(parsed);
  if (parsed.wellFormed || formatted === parsed.text) return formatted;
  // Spaces can decide how a broken query is read. Where new ones would change that, it stays as it is.
  const again = parse(formatted, options);
  const readsAlike = areSpeltAlike(again.tokens, parsed.tokens) && areSpeltAlike(again.comments, parsed.comments);
  return readsAlike && layOut(again) === formatted ? formatted : parsed.text;
}

function areSpeltAlike(some: readonly Token[], others: readonly Token[]): boolean {
  const spelling = (token: Token | undefined) => token?.text.trimEnd().toUpperCase();
  return some.length === others.length && some.every((token, index) => spelling(token) === spelling(others[index]));
}
