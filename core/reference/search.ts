import type { Entry } from './entries.ts';

const fold = (text: string) =>
  text
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ')
    .trim();

/** Lower is better. Undefined when some word is nowhere in the entry. */
function rankOf({ id, title, summary, syntax = '', examples }: Entry, wanted: string): number | undefined {
  const names = [fold(title), fold(id)];
  const hasAllWords = (...texts: string[]) => {
    const text = fold(texts.join(' '));
    return wanted.split(' ').every((word) => text.includes(word));
  };
  const startsWords = (...texts: string[]) => {
    const words = fold(texts.join(' ')).split(/[^\p{L}\p{N}]+/u);
    return wanted.split(' ').every((start) => words.some((word) => word.startsWith(start)));
  };
  const rank = [
    () => names.includes(wanted),
    () => names.some((name) => name.startsWith(wanted)),
    () => startsWords(...names),
    () => startsWords(...names, summary, syntax),
    () => hasAllWords(...names),
    () => hasAllWords(...names, summary, syntax),
    () => examples.some(({ query }) => fold(query).includes(wanted)),
  ].findIndex((holds) => holds());
  return rank < 0 ? undefined : rank;
}

/** The start of a word counts for more than its inside, a name for more than what is said, and an example least. */
export function searchEntries(entries: readonly Entry[], text: string): Entry[] {
  const wanted = fold(text) || text.trim();
  return entries
    .flatMap((entry) => {
      const rank = rankOf(entry, wanted);
      return rank === undefined ? [] : { entry, rank };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry);
}
