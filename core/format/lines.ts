import { type Token, tokenIndexAt } from '../syntax/token.ts';
import type { Break, Group } from './layout.ts';
import type { Word } from './words.ts';

const INDENT = '  ';

/** A group, with the indexes of its first word and of the word after it. */
interface Block {
  readonly group: Group;
  readonly from: number;
  readonly to: number;
  /** Both are decided when the writing reaches `from`. */
  isBroken: boolean;
  level: number;
}

/** A break, with the index at which the next one of its block stands. */
interface Opening extends Omit<Break, 'at'> {
  readonly block: Block;
  readonly until: number;
}

interface Plan {
  readonly blocksAt: ReadonlyMap<number, readonly Block[]>;
  readonly openings: ReadonlyMap<number, Opening>;
}

function planOf(words: readonly Word[], groups: readonly Group[], tokens: readonly Token[]): Plan {
  const indexAt = (offset: number) => Math.min(tokenIndexAt(tokens, offset), words.length - 1);
  const blocksAt = new Map<number, Block[]>();
  const openings = new Map<number, Opening>();
  for (const group of groups) {
    const block = { group, from: indexAt(group.start), to: indexAt(group.end), isBroken: false, level: 0 };
    blocksAt.set(block.from, [...(blocksAt.get(block.from) ?? []), block]);
    for (const [place, entry] of group.breaks.entries()) {
      const index = indexAt(entry.at);
      const until = indexAt(group.breaks[place + 1]?.at ?? group.end);
      const isInside = block.from < index && index < block.to;
      if (isInside && words[index]?.gap !== 'glued' && !openings.has(index))
        openings.set(index, { depth: entry.depth, fills: entry.fills, block, until });
    }
  }
  return { blocksAt, openings };
}

/** The width that words would take on one line, from running sums, so that each question costs the same. */
function measure(words: readonly Word[], { openings }: Plan): (from: number, to: number) => number {
  const widths = new Uint32Array(words.length + 1);
  const lineEnds = new Uint32Array(words.length + 1);
  for (const [index, { text, gap, comments }] of words.entries()) {
    const endsLine = openings.get(index)?.block.group.always || comments.some((c) => c.standsAlone || c.endsLine);
    widths[index + 1] = (widths[index] as number) + text.length + Number(gap === 'space');
    lineEnds[index + 1] = (lineEnds[index] as number) + Number(Boolean(endsLine));
  }
  const nextOpening = words.map((_, index) => index);
  for (let index = words.length - 2; index >= 0; index--)
    if (!openings.has(index)) nextOpening[index] = nextOpening[index + 1] as number;

  // What follows a stretch, up to where a line may end, needs room too.
  return (from, to) => {
    if ((lineEnds[to] as number) > (lineEnds[from + 1] as number)) return Number.POSITIVE_INFINITY;
    return (
      (widths[nextOpening[to] as number] as number) - (widths[from] as number) - Number(words[from]?.gap === 'space')
    );
  };
}

class Output {
  readonly pieces: string[] = [];
  column = 0;
  /** The indentation that a block which opens here starts from. */
  level = 0;
  private isLineEmpty = true;

  newLine(level: number): void {
    if (this.isLineEmpty) return;
    this.pieces.push(`\n${INDENT.repeat(level)}`);
    this.column = level * INDENT.length;
    this.isLineEmpty = true;
  }

  space(): void {
    if (!this.isLineEmpty) this.write(' ');
  }

  write(text: string): void {
    this.pieces.push(text);
    this.column += text.length;
    this.isLineEmpty = false;
  }
}

/** Fills lines of `width` characters. With no groups, only a comment that needs it ends a line. */
export function writeLines(
  words: readonly Word[],
  groups: readonly Group[] | undefined,
  tokens: readonly Token[],
  width: number,
): string {
  const plan = planOf(words, groups ?? [], tokens);
  const widthOf = measure(words, plan);
  const output = new Output();

  function isTaken({ block, fills, until, depth }: Opening, index: number): boolean {
    if (!block.isBroken || !fills) return block.isBroken;
    const [room, whole] = [width - output.column - 1, widthOf(index, until)];
    const fitsBelow = whole <= width - (block.level + depth) * INDENT.length;
    return (fitsBelow ? whole : widthOf(index, index + 1)) > room;
  }

  for (const [index, word] of words.entries()) {
    const opening = plan.openings.get(index);
    const isEdge = index === 0 || word.text === '' || !groups;
    const level = opening ? opening.block.level + opening.depth : isEdge ? 0 : output.level + 1;
    const hasEnded = writeComments(output, word, level, groups !== undefined);
    if (word.text === '') break;
    if (hasEnded || (opening && isTaken(opening, index))) {
      output.newLine(level);
      if (opening) output.level = level;
    } else if (word.gap === 'space' || (word.comments.length > 0 && !/^[,)]/.test(word.text))) output.space();

    for (const block of plan.blocksAt.get(index) ?? []) {
      block.level = output.level;
      block.isBroken = Boolean(block.group.always) || output.column + widthOf(index, block.to) > width;
      if (block.isBroken && block.group.hangs) output.level++;
    }
    output.write(word.text);
  }
  return output.pieces.join('');
}

/** A comment stays after what it followed, or on a line of its own. Returns whether the line must end now. */
function writeComments(output: Output, { comments }: Word, level: number, keepsLines: boolean): boolean {
  let mustEnd = false;
  for (const { text, standsAlone, endsLine } of comments) {
    const ownsLine = standsAlone && keepsLines;
    if (ownsLine || (mustEnd && standsAlone)) output.newLine(level);
    else output.space();
    output.write(text);
    mustEnd = endsLine || ownsLine || (mustEnd && keepsLines);
  }
  return mustEnd;
}
