// Imports a large project in Chromium, then types a query against it, and reports the long tasks of each step.
import { largeProject } from '../../core/java/large-project.ts';
import { withSite } from '../testing/withSite.ts';

declare const window: Window & { longTasks: number[] };

const ENTITIES = 500;
const QUERY = 'SELECT e.value0 FROM Entity250 e JOIN e.children c WHERE c.parent.value1 > 5';
const PAUSE_MS = 100;

const files = largeProject(ENTITIES).map(({ name, text }) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(text),
}));

await withSite(async (playground, page) => {
  async function step(label: string, run: () => Promise<void>): Promise<void> {
    await page.evaluate(() => window.longTasks.splice(0));
    const start = performance.now();
    await run();
    const elapsed = Math.round(performance.now() - start);
    const tasks = await page.evaluate(() => window.longTasks);
    const longest = tasks.length > 0 ? `, the longest ${Math.max(...tasks)} ms` : '';
    console.log(`${label}: ${elapsed} ms; long tasks: ${tasks.length}${longest}`);
  }

  // A slow machine should give a figure, not a timeout.
  page.setDefaultTimeout(180_000);
  await playground.open();
  // The database starts in the background, which is no part of an import.
  await playground.editor.getByRole('button', { name: 'Run' }).click();
  await playground.results.getByRole('gridcell').first().waitFor();
  await page.evaluate(() => {
    window.longTasks = [];
    const observer = new PerformanceObserver((list) =>
      window.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
    );
    observer.observe({ type: 'longtask' });
  });
  await playground.schema.getByRole('button', { name: 'Import', exact: true }).click();
  const dialog = page.getByRole('dialog');
  await dialog.locator('input[type=file]').first().setInputFiles(files);

  await step(`Reading ${ENTITIES} entities (target: 3000 ms)`, () =>
    dialog.getByText(`Found ${ENTITIES} entities`).waitFor(),
  );
  await step('Showing the schema and checking its queries', async () => {
    await dialog.getByText('Import', { exact: true }).click();
    await page.getByText(`${ENTITIES} valid`).waitFor();
  });
  await playground.setQuery('');
  await step(`Typing ${QUERY.length} keys, ${PAUSE_MS} ms apart`, () => page.keyboard.type(QUERY, { delay: PAUSE_MS }));
});
