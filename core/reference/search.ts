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
  const rank = [
    () => names.includes(wanted),
    () => names.some((name) => name.startsWith(wanted)),
    () => hasAllWords(...names),
    () => hasAllWords(...names, summary, syntax),
    () => examples.some(({ query }) => fold(query).includes(wanted)),
  ].findIndex((holds) => holds());
  return rank < 0 ? undefined : rank;
}

/** Those that match by name come first, then by what they say, then by an example. */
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
