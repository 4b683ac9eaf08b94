import { DURATION_UNITS } from '../grammar/date-fields.ts';
import { FUNCTIONS, OPERATORS } from '../grammar/grammars.ts';
import { KEYWORDS, RESERVED_WORDS } from '../grammar/keywords.ts';
import type { Token } from './token.ts';

/**
 * The words that the parser knows. They are found by a hash that the lexer sums up as it scans, so that none is cut out
 * or put in upper case, and the parser can tell any other word for a name at a glance.
 */

/** Words with a meaning in one place only, which the registry does not list. */
const CONTEXTUAL = `CONFLICT CURRENT CYCLE D EXCLUDE FOLLOWING GROUPS INSTANT LOCAL_DATE LOCAL_DATETIME LOCAL_TIME MATERIALIZED
  NEXT NO OFFSET_DATETIME ONLY OTHERS PERCENT PRECEDING RANGE ROW ROWS SCN SEARCH T TIES TIMESTAMP TIMEZONE TOP TS
  UNBOUNDED X ZONED`;

const WORDS: ReadonlySet<string> = new Set(
  [
    CONTEXTUAL,
    ...KEYWORDS.map(({ keyword }) => keyword),
    ...[...FUNCTIONS.values()].flatMap(({ name, separators = [] }) => [name, ...separators]),
    ...OPERATORS.keys(),
    ...RESERVED_WORDS.keys(),
    ...DURATION_UNITS,
  ].flatMap((phrase) => phrase.split(/\s+/)),
);

interface KnownWord {
  readonly upper: string;
  readonly lower: string;
  /** Another word in the same slot. */
  readonly next: KnownWord | undefined;
}

const SLOTS = 4096;
const TABLE = new Array<KnownWord | undefined>(SLOTS).fill(undefined);

/** The same for both cases of an ASCII letter. */
export function addToHash(hash: number, code: number): number {
  return (hash * 31 + (code | 32)) & (SLOTS - 1);
}

function hashOf(word: string): number {
  return [...word].reduce((hash, letter) => addToHash(hash, letter.charCodeAt(0)), 0);
}

// A property name is the engine's one copy of a string, which `===` compares with a literal by identity.
for (const upper of Object.keys(Object.fromEntries([...WORDS].map((word) => [word, true]))))
  TABLE[hashOf(upper)] = { upper, lower: upper.toLowerCase(), next: TABLE[hashOf(upper)] };

function isSpelt(source: string, start: number, spelling: string): boolean {
  for (let index = 0; index < spelling.length; index++)
    if (source.charCodeAt(start + index) !== spelling.charCodeAt(index)) return false;
  return true;
}

/** The word of `source` between `start` and `end`, whose letters sum up to `hash`. */
export function hashedWordToken(source: string, start: number, end: number, hash: number): Token {
  for (let known = TABLE[hash]; known; known = known.next) {
    const { upper: word, lower } = known;
    if (word.length !== end - start) continue;
    const text = isSpelt(source, start, word) ? word : isSpelt(source, start, lower) ? lower : source.slice(start, end);
    if (text === word || text === lower || text.toUpperCase() === word) return { kind: 'word', text, word, start, end };
  }
  return { kind: 'word', text: source.slice(start, end), word: '', start, end };
}

export function wordToken(text: string, start: number): Token {
  const { word } = hashedWordToken(text, 0, text.length, hashOf(text));
  return { kind: 'word', text, word, start, end: start + text.length };
}

/** A name in backticks or a Spring expression, which is no keyword whatever it spells. */
export function isQuoted({ text }: Token): boolean {
  return text.startsWith('`') || text.startsWith('#');
}
