import type { Grammar } from '../grammar/definitions.ts';
import { findFunction } from '../grammar/grammars.ts';
import type { ParseResult } from '../syntax/parse.ts';
import { isSpaced, type Piece, piecesOf } from '../syntax/print.ts';
import type { Token } from '../syntax/token.ts';

export type KeywordCase = 'upper' | 'lower' | 'as-typed';

interface Comment {
  readonly text: string;
  /** It had nothing before it on its line. */
  readonly standsAlone: boolean;
  /** It runs to the end of its line. */
  readonly endsLine: boolean;
}

/** A token as it will be written. The last word is empty, and holds the comments that end the text. */
export interface Word {
  readonly text: string;
  /** What parts it from the word before, on one line. `glued` is a slip such as `eWHERE`, which no line may part. */
  readonly gap: 'space' | 'none' | 'glued';
  /** Those that come before it. */
  readonly comments: readonly Comment[];
}

const NO_COMMENTS: readonly Comment[] = [];
const NAME_CHARACTER = /[\p{L}\p{N}_$]/u;

/** One for each token. A string or comment that is never closed takes all the rest as typed, since that may be its content. */
export function wordsOf(parsed: ParseResult, keywordCase: KeywordCase, grammar: Grammar): Word[] {
  const pieces = piecesOf(parsed, parsed.root);
  const unclosedAt = parsed.problems.find(({ code }) => code === 'unclosed-text')?.start ?? Number.POSITIVE_INFINITY;
  const commentsUpTo = commentReader(parsed);
  const words: Word[] = [];
  for (const [index, piece] of pieces.entries()) {
    const { token } = piece;
    const [before, after] = [pieces[index - 1], pieces[index + 1]];
    const gap = isGlued(before, piece) ? 'glued' : before && isSpaced(before, piece) ? 'space' : 'none';
    const comments = commentsUpTo(before?.token.end ?? 0, token.start);
    if (token.start >= unclosedAt) {
      words.push({ text: parsed.text.slice(token.start), gap, comments });
      return [...words, { text: '', gap: 'none', comments: [] }];
    }
    const keepsCase =
      keywordCase === 'as-typed' || gap === 'glued' || isGlued(piece, after) || !isRecased(piece, grammar);
    words.push({ text: keepsCase ? token.text : inCase(token, keywordCase), gap, comments });
  }
  const comments = commentsUpTo(pieces.at(-1)?.token.end ?? 0, parsed.text.length);
  return [...words, { text: '', gap: 'none', comments }];
}

function inCase({ word }: Token, keywordCase: KeywordCase): string {
  return keywordCase === 'lower' ? word.toLowerCase() : word;
}

function isGlued(before: Piece | undefined, after: Piece | undefined): boolean {
  if (!before || before.token.end !== after?.token.start) return false;
  return NAME_CHARACTER.test(before.token.text.slice(-1)) && NAME_CHARACTER.test(after.token.text.charAt(0));
}

/** Not a misspelt keyword, the `d` of `{d '...'}`, the `e` of `e.*`, or the name of a function that only the database knows. */
function isRecased({ token, owner, isKeyword }: Piece, grammar: Grammar): boolean {
  if (!isKeyword || token.word !== token.text.toUpperCase() || owner.kind === 'Star') return false;
  if (owner.kind === 'Literal') return token.start === owner.start && owner.type !== 'binary';
  const isCall = owner.kind === 'FunctionCall' || owner.kind === 'Aggregate';
  return !isCall || findFunction(grammar, owner.name) !== undefined || !owner.name.split('.').includes(token.word);
}

/** Hands out the comments in order, a gap between two tokens at a time. */
function commentReader({ text, comments }: ParseResult): (from: number, to: number) => readonly Comment[] {
  let next = 0;
  return (from, to) => {
    if ((comments[next]?.start ?? to) >= to) return NO_COMMENTS;
    const found: Comment[] = [];
    for (let comment = comments[next], after = from; comment && comment.start < to; comment = comments[++next]) {
      const standsAlone = after === 0 || /[\r\n]/.test(text.slice(after, comment.start));
      found.push({ text: comment.text.trimEnd(), standsAlone, endsLine: !comment.text.startsWith('/*') });
      after = comment.end;
    }
    return found;
  };
}
