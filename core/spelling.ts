import { distance } from 'fastest-levenshtein';

const fold = (name: string) => name.toLowerCase().replaceAll('_', '');
const sortedLetters = (name: string) => [...name].sort().join('');

/** The edit distance, except that two swapped letters count as the one slip that they are. */
export function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && sortedLetters(a) === sortedLetters(b) ? 1 : edits;
}

/** The candidates that `name` may be a misspelling of, closest first. Letter case and underscores do not count. */
export function closestNames(name: string, candidates: Iterable<string>, most = 3): string[] {
  const wanted = fold(name);
  const allowed = Math.min(3, Math.floor(wanted.length / 3));
  const near: { candidate: string; slips: number }[] = [];
  for (const candidate of candidates) {
    const folded = fold(candidate);
    if (Math.abs(folded.length - wanted.length) > allowed) continue;
    const slips = slipsBetween(wanted, folded);
    if (slips <= allowed) near.push({ candidate, slips });
  }
  return near
    .sort((a, b) => a.slips - b.slips)
    .slice(0, most)
    .map(({ candidate }) => candidate);
}
