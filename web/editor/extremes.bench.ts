// How long the page takes to answer a huge paste, and the longest that it stands still meanwhile.
import { AWKWARD_QUERIES, LONG_QUERIES, queryOfLength } from '../../core/benchmark/long-queries.ts';
import { LIMITS } from '../../core/limits.ts';
import { withSite } from '../testing/withSite.ts';

declare const window: Window & { longest: number };

/** Time for colours, autosave and the like, which follow the answer. */
const SETTLE_MS = 4000;

const orTerms = LONG_QUERIES['OR terms'] as (count: number) => string;
const CASES: readonly (readonly [name: string, text: string, answer: string])[] = [
  ['10,000 OR terms', orTerms(10_000), 'No problems'],
  ['OR terms to the length limit', queryOfLength(orTerms, LIMITS.queryLength), 'No problems'],
  ['commas to the length limit', queryOfLength(AWKWARD_QUERIES.commas ?? orTerms, LIMITS.queryLength), 'is missing'],
  ['five times the length limit', queryOfLength(orTerms, 5 * LIMITS.queryLength), 'too long'],
  ['100,000 open parentheses', '('.repeat(100_000), 'nests too deeply'],
];

await withSite(async (playground, page) => {
  page.setDefaultTimeout(120_000);
  await playground.open();
  await playground.editor.getByRole('button', { name: 'Run' }).click();
  await playground.results.getByRole('gridcell').first().waitFor();
  await page.evaluate(() => {
    new PerformanceObserver((list) => {
      window.longest = Math.max(window.longest, ...list.getEntries().map(({ duration }) => duration));
    }).observe({ type: 'longtask' });
  });

  for (const [name, text, answer] of CASES) {
    await playground.setQuery('');
    await playground.problems.getByText('Nothing to check yet').waitFor();
    await page.evaluate(() => (window.longest = 0));
    const start = performance.now();
    await playground.setQuery(text);
    await playground.problems.getByText(answer).first().waitFor();
    const elapsed = Math.round(performance.now() - start);
    await page.waitForTimeout(SETTLE_MS);
    console.log(`${name}: answered in ${elapsed} ms; the longest task ${await page.evaluate(() => window.longest)} ms`);
  }
});
