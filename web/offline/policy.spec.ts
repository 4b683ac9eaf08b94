import { expect, test } from '../testing/fixtures.ts';

// Every other browser test runs under the policy too, and fails on any violation that the console reports.
test('the built site runs no script from text', async ({ playground, page, expectedErrors }) => {
  expectedErrors.push(/Content Security Policy/);
  await playground.open();
  const refused = page.evaluate(
    () =>
      new Promise((resolve) => {
        // The page and the server each state the policy, so each refusal is told twice.
        const kinds = new Set();
        addEventListener(
          'securitypolicyviolation',
          ({ blockedURI }) => kinds.add(blockedURI).size === 2 && resolve([...kinds]),
        );
        document.body.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
        setTimeout(() => setTimeout('document.title = "ran"'));
      }),
  );
  expect(await refused).toEqual(['inline', 'eval']);
  await expect(page).toHaveTitle('JPQL Playground');
});
