import type { Span, TextEdit } from '../problem.ts';
import type { Node } from '../syntax/nodes.ts';
import type { ParseResult } from '../syntax/parse.ts';
import { ownTokens } from '../syntax/print.ts';

/** Text edits that leave the user's spaces, comments and letter case as they are. */

type Text = Pick<ParseResult, 'text' | 'comments'>;

export const insertion = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

export function spaceBefore(text: string, offset: number): string {
  let start = offset;
  while (/\s/.test(text.charAt(start - 1))) start--;
  return text.slice(start, offset);
}

export function spaceAfter(text: string, offset: number): string {
  let end = offset;
  while (/\s/.test(text.charAt(end))) end++;
  return text.slice(offset, end);
}

/** The line break and indentation before `offset`, when a line starts there. */
export function lineStartAt(text: string, offset: number): string | undefined {
  return /\r?\n[^\n]*$/.exec(spaceBefore(text, offset))?.[0];
}

/** Spells new keywords as the node's own are, or else as the query's first. */
export function keywordCaseAt(parsed: ParseResult, node: Node): (keywords: string) => string {
  const isWord = ({ kind }: { kind: string }) => kind === 'word';
  const sample = (ownTokens(parsed, node).find(isWord) ?? parsed.tokens.find(isWord))?.text;
  return (keywords) => (sample && sample === sample.toLowerCase() ? keywords.toLowerCase() : keywords);
}

const takesNoSpace = (before: string, after: string) => /^[\s([.]?$/.test(before) || /^[\s)\],.]?$/.test(after);

export function joinWords(words: readonly string[]): string {
  return words.reduce(
    (text, word) => (takesNoSpace(text.slice(-1), word.charAt(0)) ? text + word : `${text} ${word}`),
    '',
  );
}

/** Writes `words` where nothing stood, with `space` before them where one is needed. */
export function insertWords(text: string, at: number, words: string, space = ' '): TextEdit {
  const before = takesNoSpace(text.charAt(at - 1), words.charAt(0)) ? '' : space;
  const after = takesNoSpace(words.slice(-1), text.charAt(at)) ? '' : ' ';
  return insertion(at, before + words + after);
}

/** Takes out some words, and one of the two spaces that were around them. */
export function removeWords({ text }: Text, { start, end }: Span): TextEdit {
  const [before, after] = [spaceBefore(text, start), spaceAfter(text, end)];
  const [previous, next] = [text.charAt(start - before.length - 1), text.charAt(end + after.length)];
  const keepsAfter = !/^[([]?$/.test(previous) && (before === '' || after.includes('\n') || /^[)\],]?$/.test(next));
  return keepsAfter ? { start: start - before.length, end, text: '' } : { start, end: end + after.length, text: '' };
}

/** Takes out an item with its separator, but not the comments between them. */
export function removeItem({ comments }: Text, item: Span, separator: Span): TextEdit {
  const kept = comments.filter(({ start, end }) => start >= separator.start && end <= separator.end);
  const isFirst = item.start < separator.start;
  const text = kept.map((comment) => {
    const ended = comment.text.startsWith('/*') ? comment.text : `${comment.text}\n`;
    return isFirst ? `${ended} ` : ` ${ended}`;
  });
  return { start: Math.min(item.start, separator.start), end: Math.max(item.end, separator.end), text: text.join('') };
}

/** Two characters that would be read as one token, or as the start of a comment. */
const FUSES = /^(?:[\p{L}\p{N}_$]{2}|''|[-+*/<>=~!@#%^&|]{2}|:[\p{L}_$])$/u;

/** Merges edits that touch, and keeps what they write from fusing with its neighbours. */
export function settle(text: string, edits: readonly TextEdit[]): TextEdit[] {
  const merged: TextEdit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = merged.at(-1);
    if (last && last.end >= edit.start)
      merged[merged.length - 1] = { start: last.start, end: Math.max(last.end, edit.end), text: last.text + edit.text };
    else merged.push(edit);
  }
  const parted = (left: string, right: string) => (FUSES.test(left.slice(-1) + right.charAt(0)) ? ' ' : '');
  return merged
    .filter((edit) => edit.text !== text.slice(edit.start, edit.end))
    .map(({ start, end, text: written }) => {
      const [before, after] = [text.charAt(start - 1), text.charAt(end)];
      return { start, end, text: parted(before, written || after) + written + parted(written, after) };
    });
}
