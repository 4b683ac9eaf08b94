// The page's and the language worker's heaps after garbage collection, over 1,000 edits.
import type { Page } from '@playwright/test';
import { withSite } from '../testing/withSite.ts';

const ROUNDS = 5;
const EDITS_PER_ROUND = 200;
const PHRASE = ', e.salary';

interface Usage {
  readonly usedSize: number;
}

/** Playwright opens no session on a worker, so this speaks to it through the page's. */
async function workerHeap(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  const { targetInfos } = await session.send('Target.getTargets');
  const targetId = targetInfos.find(({ url }) => url.includes('language.worker'))?.targetId ?? '';
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
  const ask = (method: string) =>
    new Promise<Usage>((resolve, reject) => {
      session.once('Target.receivedMessageFromTarget', ({ message }) => resolve(JSON.parse(message).result));
      session
        .send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) })
        .catch(reject);
    });
  await ask('HeapProfiler.collectGarbage');
  const { usedSize } = await ask('Runtime.getHeapUsage');
  await session.detach();
  return usedSize;
}

async function report(page: Page, edits: number): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  await session.detach();
  const [inPage, inWorker] = [usedSize, await workerHeap(page)].map((bytes) => (bytes / 1e6).toFixed(1));
  const dom = `${nodes} DOM nodes, ${jsEventListeners} listeners`;
  console.log(`${String(edits).padStart(5)} edits: page ${inPage} MB, worker ${inWorker} MB, ${dom}`);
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
