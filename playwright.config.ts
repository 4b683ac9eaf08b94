import { defineConfig } from '@playwright/test';
import { findChromium } from './web/testing/chromium.ts';

const port = Number(process.env.PORT ?? 4179);
const url = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: 'web',
  testMatch: '**/*.spec.ts',
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  // A test that passes only the second time is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    baseURL: url,
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium() },
  },
  webServer: {
    command: `npm start -- --port ${port}`,
    url,
    // With PORT set, the tests use a server that is already there, such as `npm run dev`.
    reuseExistingServer: process.env.PORT !== undefined,
    timeout: 300_000,
  },
});
