import { test as base, expect } from '@playwright/test';
import { Playground } from './Playground.ts';

interface Fixtures {
  /** Not yet opened, so that a test can prepare the page first. */
  playground: Playground;
  /** Any other error in the console, or uncaught, fails the test. A test adds those that it provokes. */
  expectedErrors: RegExp[];
}

export const test = base.extend<Fixtures>({
  playground: ({ page }, use) => use(new Playground(page)),
  expectedErrors: [
    async ({ context }, use) => {
      const expected: RegExp[] = [];
      const errors: string[] = [];
      context.on('weberror', (error) => errors.push(error.error().stack ?? error.error().message));
      context.on('console', (message) => {
        if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
      });
      await use(expected);
      expect(errors.filter((error) => !expected.some((pattern) => pattern.test(error)))).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
