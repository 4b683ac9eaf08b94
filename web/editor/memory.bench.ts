// The page's and the language worker's heaps after garbage collection, over 1,000 edits.
import type { Page } from '@playwright/test';
import { pageMemory, workerMemory } from '../testing/memory.ts';
import { withSite } from '../testing/withSite.ts';

const ROUNDS = 5;
const EDITS_PER_ROUND = 200;
const PHRASE = ', e.salary';

async function report(page: Page, edits: number): Promise<void> {
  const inPage = await pageMemory(page);
  const inWorker = await workerMemory(page, 'language.worker');
  const [pageMb, workerMb] = [inPage, inWorker].map(({ usedSize }) => (usedSize / 1e6).toFixed(1));
  const dom = `${inPage.nodes} DOM nodes, ${inPage.listeners} listeners`;
  console.log(`${String(edits).padStart(5)} edits: page ${pageMb} MB, worker ${workerMb} MB, ${dom}`);
}

async function edit(page: Page): Promise<void> {
  const keys = [...PHRASE, ...Array.from(PHRASE, () => 'Backspace')];
  for (let count = 0; count < EDITS_PER_ROUND; count += keys.length) {
    for (const key of keys) await page.keyboard.press(key, { delay: 20 });
  }
  await page.keyboard.press('Escape');
  await page.waitForTimeout(1000);
}

await withSite(async (playground, page) => {
  await playground.open();
  await playground.setQuery('SELECT e FROM Employee e JOIN e.department d WHERE e.salary > 1000 ORDER BY d.name');
  // The first round loads and compiles what typing needs.
  await edit(page);
  await report(page, 0);
  for (let round = 1; round <= ROUNDS; round++) {
    await edit(page);
    await report(page, round * EDITS_PER_ROUND);
  }
});
