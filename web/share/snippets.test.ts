import { expect, test } from 'vitest';
import { DEFAULT_WORKSPACE } from '../store/workspace.ts';
import { elementOf, iframeOf, linkOf, markdownOf } from './snippets.ts';

const SITE = 'https://example.org/jpql/';
const elementFor = (changes, look = {}) => elementOf(SITE, { ...DEFAULT_WORKSPACE, ...changes }, look);

test('a link opens the view that it was made in', () => {
  expect([linkOf(SITE, '1.a'), linkOf(SITE, '1.a', 'lab')]).toEqual([`${SITE}#w=1.a`, `${SITE}#/lab?w=1.a`]);
});

test('a query cannot close its Markdown fence, nor a folder’s name the link', () => {
  expect(markdownOf('a\n````\n# b\n', 'sql', 'https://example.org/a(1)/#w=1.a')).toBe(
    '`````sql\na\n````\n# b\n`````\n\n[Open in JPQL Playground](https://example.org/a%281%29/#w=1.a)\n',
  );
});

test('an element spells out only what differs from the defaults', () => {
  expect(elementFor({ query: 'SELECT e\nFROM Employee e', grammar: 'hibernate', spring: true }, { readonly: '' })).toBe(
    `<script src="${SITE}embed.js" async></script>

<jpql-playground model="company" grammar="hibernate" spring readonly>
SELECT e
FROM Employee e
</jpql-playground>
`,
  );
  expect(elementFor({ schema: undefined })).toContain('<jpql-playground model="none">');
});

test('a query and its parameters stay text in an element, with no blank line to end it in Markdown', () => {
  const element = elementFor({ query: 'a <b> &lt;\n\n</jpql-playground>', parameters: { p: "it's <i>" } });
  expect(element).toContain(`parameters='{"p":"it&#39;s &lt;i>"}'>\na &lt;b> &amp;lt;&#10;\n&lt;/jpql-playground>\n`);
});

test('an iframe has its look in its address, and a title', () => {
  expect(iframeOf(SITE, '1.a', 'q', { panes: 'sql,tree', theme: undefined })).toMatch(
    `<iframe src="${SITE}embed.html#panes=sql,tree&amp;w=1.a" title="JPQL demo"`,
  );
});
