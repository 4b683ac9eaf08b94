import { chromium, type Page } from '@playwright/test';
import { buildTarget } from '../scripts/targets.ts';
import { serve, urlOf } from '../server/serve.ts';
import { findChromium } from './chromium.ts';
import { Playground } from './Playground.ts';

/** For benchmarks: serves the built site as the `bin` does, and gives a page in a fresh profile that is not yet opened. */
export async function withSite(measure: (playground: Playground, page: Page) => Promise<void>): Promise<void> {
  await buildTarget('site', { ifStale: true });
  const server = await serve({ folder: 'dist/site', host: '127.0.0.1', port: 0 });
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const viewport = { width: 1280, height: 720 };
    const context = await browser.newContext({ baseURL: urlOf(server), viewport, serviceWorkers: 'block' });
    // tsx wraps named functions in this helper, also those that are sent to the page.
    await context.addInitScript('globalThis.__name = (value) => value');
    const page = await context.newPage();
    await measure(new Playground(page), page);
  } finally {
    await browser.close();
    server.close();
  }
}
