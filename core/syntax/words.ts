import { FUNCTIONS } from '../grammar/grammars.ts';
import { KEYWORDS } from '../grammar/keywords.ts';
import type { Token } from './token.ts';

/**
 * Words are most of a query, and cutting each out and putting it in upper case was a fifth of all parsing. So keywords,
 * functions and single letters are found by a hash that the lexer sums up as it scans, and share their strings.
 */
interface KnownWord {
  readonly upper: string;
  readonly lower: string;
  /** Another word in the same slot. */
  readonly next: KnownWord | undefined;
}

const SLOTS = 2048;
const TABLE = new Array<KnownWord | undefined>(SLOTS).fill(undefined);

/** The same for both cases of an ASCII letter. */
export function addToHash(hash: number, code: number): number {
  return (hash * 31 + (code | 32)) & (SLOTS - 1);
}

const phrases = [...KEYWORDS.map(({ keyword }) => keyword), ...FUNCTIONS.keys()];
const KEYWORD_WORDS: ReadonlySet<string> = new Set(phrases.flatMap((phrase) => phrase.split(' ')));

for (const word of [...KEYWORD_WORDS, ...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']) {
  const hash = [...word].reduce((sum, letter) => addToHash(sum, letter.charCodeAt(0)), 0);
  TABLE[hash] = { upper: interned(word), lower: word.toLowerCase(), next: TABLE[hash] };
}

/** A property name is the engine's one copy of a string, which `===` compares with a literal by identity. */
function interned(word: string): string {
  return Object.keys({ [word]: true })[0] as string;
}

export function isKeywordOrFunction(word: string): boolean {
  return KEYWORD_WORDS.has(word);
}

export function wordToken(text: string, start: number): Token {
  return { kind: 'word', text, word: text.toUpperCase(), start, end: start + text.length };
}

function isSpelt(source: string, start: number, spelling: string): boolean {
  for (let index = 0; index < spelling.length; index++)
    if (source.charCodeAt(start + index) !== spelling.charCodeAt(index)) return false;
  return true;
}

/** The word of `source` between `start` and `end`, whose letters sum up to `hash`. */
export function hashedWordToken(source: string, start: number, end: number, hash: number): Token {
  for (let known = TABLE[hash]; known; known = known.next) {
    const { upper, lower } = known;
    if (upper.length !== end - start) continue;
    if (isSpelt(source, start, upper)) return { kind: 'word', text: upper, word: upper, start, end };
    if (isSpelt(source, start, lower)) return { kind: 'word', text: lower, word: upper, start, end };
  }
  return wordToken(source.slice(start, end), start);
}
