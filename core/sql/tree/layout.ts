import type { Span } from '../../problem.ts';

/** Text with places where a line may break. A group stays on one line if it fits, and otherwise breaks all its lines. */
export type Doc =
  | string
  | readonly Doc[]
  | { readonly kind: 'line'; readonly flat: string }
  | { readonly kind: 'group' | 'indent'; readonly content: Doc; readonly width: number }
  | { readonly kind: 'mark'; readonly content: Doc; readonly width: number; readonly source: Span };

/** A piece of JPQL and the SQL that came from it. */
export interface SpanPair {
  readonly jpql: Span;
  readonly sql: Span;
}

const LINE_WIDTH = 72;
const INDENT = 2;
/** Deeper text is indented no further, so that the output stays linear in the size of the tree. */
const MAX_INDENT = 40;

export const LINE: Doc = { kind: 'line', flat: ' ' };
export const SOFT_LINE: Doc = { kind: 'line', flat: '' };

export function group(...content: Doc[]): Doc {
  return { kind: 'group', content, width: widthOf(content) };
}

/** A group that never fits on one line. */
export function broken(...content: Doc[]): Doc {
  return { kind: 'group', content, width: Number.POSITIVE_INFINITY };
}

export function indent(...content: Doc[]): Doc {
  return { kind: 'indent', content, width: widthOf(content) };
}

export function mark(source: Span | undefined, content: Doc): Doc {
  return source ? { kind: 'mark', content, width: widthOf(content), source } : content;
}

export function separated(items: readonly Doc[], separator: Doc): Doc {
  return items.map((item, at) => (at === 0 ? item : [separator, item]));
}

/** Items with commas between, as many on each line as fit. */
export function commas(items: readonly Doc[]): Doc {
  return indent(items.map((item, at) => (at === 0 ? item : [',', group(LINE, item)])));
}

/** In parentheses; when it does not fit, on lines of its own. */
export function block(content: Doc): Doc {
  return group('(', indent(SOFT_LINE, content), SOFT_LINE, ')');
}

function widthOf(doc: Doc): number {
  if (typeof doc === 'string') return doc.length;
  if (!('kind' in doc)) return doc.reduce((sum: number, part) => sum + widthOf(part), 0);
  return doc.kind === 'line' ? doc.flat.length : doc.width;
}

export function render(root: Doc): { text: string; spans: SpanPair[] } {
  let text = '';
  let lineStart = 0;
  const spans: SpanPair[] = [];

  function write(doc: Doc, depth: number, flat: boolean): void {
    if (typeof doc === 'string') text += doc;
    else if (!('kind' in doc)) for (const part of doc) write(part, depth, flat);
    else if (doc.kind === 'line') writeLine(doc.flat, depth, flat);
    else if (doc.kind === 'mark') {
      const start = text.length;
      write(doc.content, depth, flat);
      spans.push({ jpql: doc.source, sql: { start, end: text.length } });
    } else if (doc.kind === 'indent') write(doc.content, depth + INDENT, flat);
    else write(doc.content, depth, flat || text.length - lineStart + doc.width <= LINE_WIDTH);
  }

  function writeLine(space: string, depth: number, flat: boolean): void {
    if (!flat) lineStart = text.length + 1;
    text += flat ? space : `\n${' '.repeat(Math.min(depth, MAX_INDENT))}`;
  }

  write(root, 0, false);
  return { text, spans };
}
