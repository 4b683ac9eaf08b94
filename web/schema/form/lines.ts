import type { Row } from './rows.ts';

/** A row at its place in the tree. */
export interface Line {
  readonly row: Row;
  readonly index: number;
  readonly parent?: Line;
}

export function linesOf(types: readonly Row[]): Line[] {
  const lines: Line[] = [];
  for (const type of types) {
    const parent = { row: type, index: lines.length };
    lines.push(parent);
    for (const row of type.children) lines.push({ row, index: lines.length, parent });
  }
  return lines;
}

/** Where a key leads, with `page` lines in view. A letter leads to the next name that starts with it. */
export function lineAfterKey(lines: readonly Line[], from: Line, key: string, page: number): Line | undefined {
  const step = (by: number) => lines[Math.max(0, Math.min(from.index + by, lines.length - 1))];
  switch (key) {
    case 'ArrowUp':
      return step(-1);
    case 'ArrowDown':
      return step(1);
    case 'PageUp':
      return step(-page);
    case 'PageDown':
      return step(page);
    case 'Home':
      return lines[0];
    case 'End':
      return lines.at(-1);
    case 'ArrowLeft':
      return from.parent;
    case 'ArrowRight':
      return from.row.children.length > 0 ? step(1) : undefined;
    default: {
      const named = lines.filter(({ row }) => row.name.charAt(0).toLowerCase() === key.toLowerCase());
      return named.find(({ index }) => index > from.index) ?? named[0];
    }
  }
}
