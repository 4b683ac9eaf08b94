// From a key going down until the frame after the tree and the problems have changed, and the long tasks meanwhile.
import type { Page } from '@playwright/test';
import type { Playground } from '../testing/Playground.ts';
import { withSite } from '../testing/withSite.ts';

interface Timings {
  readonly updated: number[];
  readonly painted: number[];
  readonly longTasks: number[];
}

declare const window: Window & { timings: Timings };

/** Time for the database to start, which is no part of typing. */
const BACKGROUND_MS = 10_000;
const KEYSTROKES = 200;
/** A quick typist. */
const PAUSE_MS = 100;
/** Typed into the first line, which the tree's first row shows, so that every key changes that row. */
const PHRASE = 'e.salary,';

const condition = (line: number) =>
  `  OR (e.salary > ${line}00 AND LOWER(e.name) LIKE 'a${line}%' AND d.id <> ${line})`;
const queryOf = (lines: number) =>
  [
    'SELECT e.name',
    'FROM Employee e JOIN e.department d',
    'WHERE e.id = 1',
    ...Array.from({ length: lines - 3 }, (_, line) => condition(line)),
  ].join('\n');

function record(): void {
  let pressed: number | undefined;
  addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), true);
  new PerformanceObserver((list) => {
    window.timings?.longTasks.push(...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });

  // Both panes are drawn from one answer in one commit, so the tree stands for both.
  const rowsText = () => document.querySelector('[role=tree][aria-label=Nodes]')?.textContent;
  let shown = rowsText();
  new MutationObserver(() => {
    const since = pressed;
    if (since === undefined || rowsText() === shown) return;
    [shown, pressed] = [rowsText(), undefined];
    window.timings?.updated.push(performance.now() - since);
    requestAnimationFrame(() => setTimeout(() => window.timings?.painted.push(performance.now() - since)));
  }).observe(document.querySelector('[aria-label="Syntax tree"]') as Node, {
    subtree: true,
    childList: true,
    characterData: true,
  });
}

async function type(page: Page, count: number): Promise<Timings> {
  await page.evaluate(() => {
    window.timings = { updated: [], painted: [], longTasks: [] };
  });
  const keys = [...PHRASE, ...Array.from(PHRASE, () => 'Backspace')];
  for (let stroke = 0; stroke < count; stroke++) {
    await page.keyboard.press(keys[stroke % keys.length] ?? '');
    await page.waitForTimeout(PAUSE_MS);
  }
  return page.evaluate(() => window.timings);
}

function summary(times: number[]): string {
  const at = (share: number) => times.sort((a, b) => a - b)[Math.ceil(share * times.length) - 1]?.toFixed(1);
  return `median ${at(0.5)} ms, p95 ${at(0.95)} ms`;
}

async function measure(playground: Playground, lines: number): Promise<void> {
  const { page } = playground;
  await playground.setQuery(queryOf(lines));
  await page.keyboard.press('ControlOrMeta+Home');
  for (const _ of 'SELECT ') await page.keyboard.press('ArrowRight');
  await type(page, 2 * PHRASE.length);
  const { updated, painted, longTasks } = await type(page, KEYSTROKES);
  const longest = longTasks.length > 0 ? `, the longest ${Math.max(...longTasks)} ms` : '';
  console.log(`${lines} lines, ${updated.length} updates for ${KEYSTROKES} keys`);
  console.log(`  to the updated page: ${summary(updated)} (target: p95 under 50)`);
  console.log(`  to the frame after:  ${summary(painted)}`);
  console.log(`  long tasks: ${longTasks.length}${longest} (target: none)`);
}

await withSite(async (playground, page) => {
  await playground.open();
  await page.waitForTimeout(BACKGROUND_MS);
  await page.evaluate(record);
  await measure(playground, 6);
  await measure(playground, 200);
});
