interface Literal {
  readonly value: string;
  /** For each UTF-16 unit of `value`, its offset in the source; then that of the closing quote. */
  readonly offsets: readonly number[];
  /** Just after the closing quote. */
  readonly end: number;
}

const ESCAPE = /\\(?:u+([0-9a-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([\s\S]))/y;
const TEXT_BLOCK_OPENING = /"""[ \t\f]*(?:\r\n?|\n)?/y;
const ESCAPED = new Map(Object.entries({ b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ', '\n': '' }));

/** Reads the string, text block or character literal that opens at `start`, unless it is never closed. */
export function readLiteral(text: string, start: number): Literal | undefined {
  const quote = text.startsWith('"""', start) ? '"""' : text.charAt(start);
  if (quote !== '"""' && quote !== '"' && quote !== "'") return undefined;
  TEXT_BLOCK_OPENING.lastIndex = start;
  const from = start + (TEXT_BLOCK_OPENING.exec(text)?.[0].length ?? 1);
  const close = closingQuote(text, from, quote);
  if (close === undefined) return undefined;
  const kept = quote === '"""' ? textBlockContent(text, from, close) : range(from, close);
  const { value, offsets } = translateEscapes(text, kept);
  return { value, offsets: [...offsets, close], end: close + quote.length };
}

/** The Java string literal that stands for `value`. */
export function quoted(value: string): string {
  // JSON's escapes are Java's too. Its \u escapes never stand for a line end or a quote, which would end the literal.
  return JSON.stringify(value);
}

function closingQuote(text: string, from: number, quote: string): number | undefined {
  for (let at = from; at < text.length; at++) {
    if (text.startsWith(quote, at)) return at;
    if (text[at] === '\\') at++;
    else if (quote.length === 1 && (text[at] === '\n' || text[at] === '\r')) break;
  }
  return undefined;
}

/** The offsets of what is left without the common indentation and trailing white space (JLS 3.10.6). */
function textBlockContent(text: string, from: number, close: number): number[] {
  const lines = [...text.slice(from, close).matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)].map((match) => {
    const [, content = '', lineEnd = ''] = match;
    const start = from + match.index;
    const indentation = content.length - content.trimStart().length;
    return { start, indentation, length: content.trimEnd().length, lineEnd, next: start + match[0].length };
  });
  // The pattern also matches the nothing after the last line.
  lines.length = lines.findIndex((line) => line.lineEnd === '') + 1;
  const margin = lines
    .filter((line) => line.length > 0 || line.lineEnd === '')
    .reduce((least, line) => Math.min(least, line.indentation), Number.POSITIVE_INFINITY);
  return lines.flatMap((line) => [
    ...range(line.start + margin, line.start + line.length),
    ...(line.lineEnd ? [line.next - 1] : []),
  ]);
}

function translateEscapes(text: string, kept: readonly number[]): { value: string; offsets: number[] } {
  const raw = kept.map((offset) => (text[offset] === '\r' ? '\n' : text[offset])).join('');
  const offsets: number[] = [];
  let value = '';
  for (let at = 0; at < raw.length; ) {
    ESCAPE.lastIndex = at;
    const match = raw[at] === '\\' ? ESCAPE.exec(raw) : null;
    const character = match ? escaped(match) : raw.charAt(at);
    if (character) offsets.push(kept[at] ?? 0);
    value += character;
    at += match?.[0].length ?? 1;
  }
  return { value, offsets };
}

function escaped([, hexadecimal, octal, letter = '']: RegExpExecArray): string {
  if (hexadecimal) return String.fromCharCode(Number.parseInt(hexadecimal, 16));
  if (octal) return String.fromCharCode(Number.parseInt(octal, 8));
  return ESCAPED.get(letter) ?? letter;
}

function range(start: number, end: number): number[] {
  const offsets: number[] = [];
  for (let offset = start; offset < end; offset++) offsets.push(offset);
  return offsets;
}
