/** Helpers for the sentences in problems. */

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "a, b or c" */
export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;
}

export function withArticle(noun: string): string {
  return `${/^(?!UU|Us)[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** A piece of the query, on one line and short enough to quote. */
export function excerpt(text: string, { start, end }: { start: number; end: number }, most = 48): string {
  const piece = text.slice(start, Math.min(end, start + 4 * most)).replace(/\s+/g, ' ');
  return piece.length > most ? `${piece.slice(0, most - 1).trimEnd()}…` : piece;
}
