// What a reader of a page with demos downloads at each step, as the `bin` sends it.
import { statSync } from 'node:fs';
import { withSite } from '../testing/withSite.ts';

await withSite(async (_, page) => {
  const seen = new Set<string>();
  let bytes = 0;
  page.context().on('requestfinished', (request) => {
    const file = `dist/site${new URL(request.url()).pathname}`;
    if (seen.has(file) || !request.url().startsWith('http:')) return;
    seen.add(file);
    bytes += (statSync(`${file}.gz`, { throwIfNoEntry: false }) ?? statSync(file)).size;
  });
  const report = (step: string) => {
    console.log(`${(bytes / 1000).toFixed(0).padStart(6)} KB  ${step}`);
    bytes = 0;
  };

  console.log(`${(statSync('dist/site/embed.js.gz').size / 1000).toFixed(1).padStart(6)} KB  the script`);
  await page.goto('embed.html#query=SELECT+e+FROM+Employee+e');
  await page.getByText('Valid in').waitFor();
  report('a demo, checked');
  await page.getByRole('textbox').click();
  await page.locator('.view-line').waitFor();
  report('its first edit');
  await page.getByRole('button', { name: 'Run' }).click();
  await page.getByRole('grid').waitFor({ timeout: 120_000 });
  report('its first run');
});
