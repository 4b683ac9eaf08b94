// What a first visit downloads, as the `bin` sends it, until Monaco shows the query and its tree is there.
import { statSync } from 'node:fs';
import { withSite } from '../testing/withSite.ts';

const BUDGET_KB = 1300;
/** Time for what loads in the background, such as the database. */
const BACKGROUND_MS = 10_000;

function sizeAsSent(path: string): number {
  const file = `dist/site${path === '/' ? '/index.html' : path}`;
  return (statSync(`${file}.gz`, { throwIfNoEntry: false }) ?? statSync(file)).size;
}

await withSite(async (playground, page) => {
  const requests = new Map<string, number>();
  page.context().on('requestfinished', (request) => {
    const { protocol, pathname } = new URL(request.url());
    if (protocol === 'http:' && !requests.has(pathname)) requests.set(pathname, request.timing().startTime);
  });
  await page.addInitScript(() => {
    const signs = { query: 'textarea', editor: '.view-line', tree: '[role=treeitem]' };
    new MutationObserver(() => {
      for (const [name, selector] of Object.entries(signs)) {
        if (performance.getEntriesByName(name).length === 0 && document.querySelector(selector)) performance.mark(name);
      }
    }).observe(document, { childList: true, subtree: true });
  });

  await playground.open();
  await playground.tree.getByRole('treeitem').first().waitFor();
  await page.waitForTimeout(BACKGROUND_MS);
  const { origin, query, editor, tree } = await page.evaluate(() => {
    const at = (name: string) => Math.round(performance.getEntriesByName(name)[0]?.startTime ?? Number.NaN);
    return { origin: performance.timeOrigin, query: at('query'), editor: at('editor'), tree: at('tree') };
  });

  const usable = origin + Math.max(editor, tree);
  const files = [...requests].map(([path, start]) => ({
    path,
    kb: sizeAsSent(path) / 1000,
    isBefore: start <= usable,
  }));
  const total = (isBefore: boolean) =>
    files.reduce((sum, file) => (file.isBefore === isBefore ? sum + file.kb : sum), 0).toFixed(0);
  for (const { path, kb, isBefore } of files.sort((a, b) => b.kb - a.kb)) {
    if (kb >= 5) console.log(`${kb.toFixed(0).padStart(6)} KB  ${path}${isBefore ? '' : ' (afterwards)'}`);
  }
  console.log(
    `Asked for before the editor is usable: ${total(true)} KB (budget ${BUDGET_KB}); afterwards: ${total(false)} KB`,
  );
  console.log(`The frame and the query after ${query} ms, the tree after ${tree} ms, Monaco after ${editor} ms`);
});
