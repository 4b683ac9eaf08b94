import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { buildElementScript } from '../plugin.ts';
import { dedent } from './dedent.ts';

test('the script is under 5 KB gzipped, and imports nothing', async () => {
  const script = await buildElementScript();
  expect(script).toContain('customElements.define');
  expect(script).not.toMatch(/\bimport\b/);
  expect(gzipSync(script).length).toBeLessThan(5000);
});

test.each([
  ['  a b  ', 'a b'],
  ['\n\n    a\n      b\n\n    c\n  ', 'a\n  b\n\nc'],
  ['a\n     b\n       c', 'a\nb\n  c'],
  ['\r\n\ta\r\n\t\tb\r\n', 'a\n\tb'],
  ['\n    a\n  b', '  a\nb'],
  [' \n ', ''],
])('dedents %j', (text, expected) => {
  expect(dedent(text)).toBe(expected);
});
