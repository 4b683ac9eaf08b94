import { bindParsed } from '../../analysis/analyze.ts';
import type { Binding, Scope } from '../../analysis/binding.ts';
import type { Options } from '../../options.ts';
import type { Span } from '../../problem.ts';
import { tokenize } from '../../syntax/lexer.ts';
import type { Node } from '../../syntax/nodes.ts';
import { type ParseResult, parse } from '../../syntax/parse.ts';
import { type Token, tokenIndexAt } from '../../syntax/token.ts';
import { ancestorsAt } from '../../syntax/tree.ts';

/** The query with a made-up name at the cursor. Where that name lands in the tree tells what could stand there. */
export interface Probe {
  /** The word being typed, in the user's text. */
  readonly word: Span;
  /** The part of it before the cursor. */
  readonly typed: string;
  readonly parsed: ParseResult;
  readonly binding: Binding;
  /** The index of the token that holds the made-up name. */
  readonly index: number;
  /** The nodes around it, innermost first. Empty where no name can stand. */
  readonly around: readonly Node[];
  readonly scope: Scope | undefined;
}

export const PLACEHOLDER = 'zzcursorzz';

const WORD_PART = /[\p{L}\p{N}\p{M}_$]/u;

function wordAt(text: string, offset: number): Span {
  let [start, end] = [offset, offset];
  while (start > 0 && WORD_PART.test(text.charAt(start - 1))) start--;
  // At the start of a word, something new is being typed before it, unless the word is the rest of a path.
  if (start < offset || text[start - 1] === '.') while (WORD_PART.test(text.charAt(end))) end++;
  return { start, end };
}

function isInsideText(text: string, offset: number): boolean {
  const { tokens, comments, unclosedAt = text.length } = tokenize(text);
  const holds = ({ start, end }: Span) =>
    start < offset && (offset < end || (start === unclosedAt && text.slice(end, offset).trim() === ''));
  const isLiteral = ({ kind, end }: Token) =>
    kind === 'string' || kind === 'datetime' || (kind === 'number' && end === offset);
  return comments.some(holds) || tokens.some((token) => isLiteral(token) && (holds(token) || token.kind === 'number'));
}

/** Undefined inside a string, a number or a comment. */
export function probeAt(text: string, offset: number, options: Options): Probe | undefined {
  if (isInsideText(text, offset)) return undefined;
  const word = wordAt(text, offset);
  const gap = WORD_PART.test(text.charAt(word.end)) ? ' ' : '';
  const parsed = parse(text.slice(0, word.start) + PLACEHOLDER + gap + text.slice(word.end), options);
  const binding = bindParsed(parsed, options);
  const index = tokenIndexAt(parsed.tokens, word.start);
  const previous = parsed.tokens[index - 1];
  const gapStart = (previous?.word === 'NOT' ? previous.start : previous?.end) ?? 0;
  // A name that fits only once a comma or a keyword is put before it does not fit.
  const needsRepair = parsed.problems.some(({ code, fixes }) => {
    const edit = fixes[0]?.edits[0];
    const addsWord = (code === 'missing-part' || code === 'needs-grammar') && edit !== undefined && edit.text !== '';
    return addsWord && gapStart <= edit.end && edit.end <= word.start;
  });
  const ancestors = ancestorsAt(parsed.root, word.start).reverse();
  const around = needsRepair || ancestors[0]?.kind === 'Error' ? [] : ancestors;
  const scope = binding.scopes.findLast(({ owner }) => ancestors.includes(owner));
  return { word, typed: text.slice(word.start, offset), parsed, binding, index, around, scope };
}
