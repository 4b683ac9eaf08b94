import { expect, test } from '../testing/fixtures.ts';

// Every other browser test runs under the policy too, and fails on any violation that the console reports.
test('the built site runs no script from text', async ({ playground, page, expectedErrors }) => {
  expectedErrors.push(/Content Security Policy/);
  await playground.open();
  const refused = page.evaluate(
    () =>
      new Promise((resolve) => {
        const kinds = [];
        addEventListener('securitypolicyviolation', ({ blockedURI }) => kinds.push(blockedURI) === 2 && resolve(kinds));
        document.body.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
        setTimeout(() => setTimeout('document.title = "ran"'));
      }),
  );
  expect(await refused).toEqual(['inline', 'eval']);
  await expect(page).toHaveTitle('JPQL Playground');
});
