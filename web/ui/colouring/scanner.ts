/** Each has a `--code-…` colour among the design tokens. */
export const COLOURS = [
  'keyword',
  'function',
  'type',
  'property',
  'string',
  'number',
  'parameter',
  'comment',
  'punctuation',
] as const;

export type Colour = (typeof COLOURS)[number];

export interface Piece {
  readonly start: number;
  readonly text: string;
  readonly colour: Colour | undefined;
}

/** A comment or string that may run over several lines. Both patterns are sticky; `rest` includes the closing mark. */
export interface Block {
  readonly open: RegExp;
  readonly rest: RegExp;
  readonly colour: Colour;
}

export interface Word {
  readonly text: string;
  /** The piece before it on its line, and the character after it, spaces aside. */
  readonly previous: string;
  readonly next: string;
}

export interface Colouring {
  readonly blocks: readonly Block[];
  /** Sticky patterns, tried in order before words and punctuation. */
  readonly patterns: readonly (readonly [RegExp, Colour | undefined])[];
  colourOf(word: Word): Colour | undefined;
}

const SPACE = /\s+/y;
const WORD = /[\p{L}_$][\p{L}\p{M}\p{N}_$]*/uy;
const CHARACTER = /./suy;

function match(pattern: RegExp, line: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(line)?.[0];
}

/** Colours one line. `inside` is the block that the line before left open, and `open` the one that this line does. */
export function scanLine(colouring: Colouring, line: string, inside?: Block) {
  const pieces: Piece[] = [];
  let open = inside;
  let at = 0;
  let previous = '';
  const take = (text: string, colour?: Colour) => {
    pieces.push({ start: at, text, colour });
    at += text.length;
    if (text.trim()) previous = text;
  };
  const takeBlock = (block: Block, opening: string) => {
    const rest = match(block.rest, line, at + opening.length);
    open = rest === undefined ? block : undefined;
    take(rest === undefined ? line.slice(at) : opening + rest, block.colour);
  };
  const takeNext = () => {
    const space = match(SPACE, line, at);
    if (space) return take(space);
    for (const block of colouring.blocks) {
      const opening = match(block.open, line, at);
      if (opening) return takeBlock(block, opening);
    }
    for (const [pattern, colour] of colouring.patterns) {
      const text = match(pattern, line, at);
      if (text) return take(text, colour);
    }
    const text = match(WORD, line, at);
    if (!text) return take(match(CHARACTER, line, at) ?? line.charAt(at), 'punctuation');
    const end = at + text.length;
    const next = line.charAt(end + (match(SPACE, line, end)?.length ?? 0));
    return take(text, colouring.colourOf({ text, previous, next }));
  };

  if (inside) takeBlock(inside, '');
  while (at < line.length) takeNext();
  return { pieces, open };
}

/** Colours a whole text. The pieces, joined, give the text back. */
export function scan(colouring: Colouring, text: string): Piece[] {
  const all: Piece[] = [];
  let inside: Block | undefined;
  let offset = 0;
  for (const line of text.split(/(?<=\n)/)) {
    const { pieces, open } = scanLine(colouring, line, inside);
    for (const piece of pieces) all.push({ ...piece, start: offset + piece.start });
    inside = open;
    offset += line.length;
  }
  return all;
}
