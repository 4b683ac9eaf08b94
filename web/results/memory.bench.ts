// The page's and the database worker's memory after garbage collection, over rounds of 100 runs.
import { execFileSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import { type Memory, pageMemory, workerMemory } from '../testing/memory.ts';
import type { Playground } from '../testing/Playground.ts';
import { withSite } from '../testing/withSite.ts';

const ROUNDS = 2;
const RUNS_PER_ROUND = 100;
/** Every so many runs one is an UPDATE, after which the tables are filled anew. */
const UPDATE_EVERY = 10;

const megabytes = ({ usedSize, backingStorageSize }: Memory) =>
  `${(usedSize / 1e6).toFixed(1)} MB + ${(backingStorageSize / 1e6).toFixed(1)} MB in buffers`;

/** Heap figures leave out WebAssembly's memory, where PostgreSQL lives; the size of the page's process does not. */
async function residentMegabytes(page: Page): Promise<number> {
  const session = await page.context().browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await session?.send('SystemInfo.getProcessInfo')) ?? {};
  await session?.detach();
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' }).split('\n').map(Number);
  return Math.round(Math.max(...kilobytes) / 1000);
}

async function report(page: Page, runs: number): Promise<void> {
  const inPage = await pageMemory(page);
  const inWorker = await workerMemory(page, 'database.worker');
  console.log(
    `${String(runs).padStart(4)} runs: page ${megabytes(inPage)}, ${inPage.nodes} DOM nodes; database ${megabytes(inWorker)}; process ${await residentMegabytes(page)} MB`,
  );
}

/** Each run shows its own number, by which its end is known. */
async function runRound(playground: Playground, round: number): Promise<void> {
  for (let count = 1; count <= RUNS_PER_ROUND; count++) {
    const mark = 1000 + round * RUNS_PER_ROUND + count;
    await playground.setQuery(
      count % UPDATE_EVERY === 1
        ? `UPDATE Employee e SET e.age = ${mark}`
        : `SELECT ${mark}, e, other.name FROM Employee e, Employee other, Department d`,
    );
    await playground.page.keyboard.press('ControlOrMeta+Enter');
    await playground.results
      .getByRole('gridcell', { name: String(mark) })
      .first()
      .waitFor();
  }
}

await withSite(async (playground, page) => {
  page.setDefaultTimeout(120_000);
  await playground.open();
  // The first round loads and compiles what running needs, and fills the history.
  for (let round = 0; round <= ROUNDS; round++) {
    await runRound(playground, round);
    await report(page, round * RUNS_PER_ROUND);
  }
});
