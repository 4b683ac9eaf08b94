import type { Token } from './token.ts';

const STRINGS: ReadonlyMap<string, RegExp> = new Map([
  ['‘', /.[^'‘’]*['‘’]/y],
  ['’', /.[^'‘’]*['‘’]/y],
  ['“', /.[^"“”]*["“”]/y],
  ['”', /.[^"“”]*["“”]/y],
  ['„', /.[^"“”]*["“”]/y],
]);

export function isTypographicQuote(character: string): boolean {
  return STRINGS.has(character);
}

/** Where the string that opens at `start` ends, or -1 when it is not closed. */
export function stringEnd(text: string, start: number): number {
  const quote = text.charAt(start);
  const typographic = STRINGS.get(quote);
  if (typographic) {
    typographic.lastIndex = start;
    return typographic.test(text) ? typographic.lastIndex : -1;
  }
  let close = text.indexOf(quote, start + 1);
  while (close >= 0 && text[close + 1] === quote) close = text.indexOf(quote, close + 2);
  return close < 0 ? -1 : close + 1;
}

const AFTER_A_STRING =
  /[,)\r\n]|(?<!\s)\s+(?:(?:AND|OR|FROM|WHERE|THEN|WHEN|ELSE|END|ESCAPE|ORDER|GROUP|HAVING|UNION)\b|$)/gi;

/** Where a string that lacks its closing quote was probably meant to end. */
export function likelyStringEnd(text: string, start: number): number {
  AFTER_A_STRING.lastIndex = Math.min(start + 2, text.length);
  return AFTER_A_STRING.exec(text)?.index ?? text.length;
}

/**
 * One forgotten quote turns every later string inside out, so that only the last is seen to be open.
 * The one at fault is the first that has text glued to its end.
 */
export function firstSuspectString(text: string, tokens: readonly Token[]): Token | undefined {
  return tokens.find(({ kind, end }) => kind === 'string' && /[^\s),|=<>!}]/.test(text.charAt(end)));
}

/** For `'O'Brien'` and `'O\'Brien'`, where the whole ends. Otherwise -1. */
export function apostropheStringEnd(text: string, start: number): number {
  const withApostrophe = /'[^'\n]*\p{L}\\?'\p{L}[^'\n]*'(?![\p{L}'])/uy;
  withApostrophe.lastIndex = start;
  return withApostrophe.test(text) ? withApostrophe.lastIndex : -1;
}

export function stringValue({ text }: Token): string {
  const quote = text.charAt(0);
  const closed = text.length > 1 && (text.endsWith(quote) || isTypographicQuote(quote));
  const content = closed ? text.slice(1, -1) : text.slice(1);
  return content.includes(quote) ? content.replaceAll(quote + quote, quote) : content;
}

export function quoteString(value: string): string {
  return `'${value.replaceAll("'", "''")}'`;
}
