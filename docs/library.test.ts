import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');
const page = readFileSync(join(root, 'docs/library.md'), 'utf8');

// Within node_modules, the examples find vitest and no tool takes them for sources.
mkdirSync(join(root, 'node_modules/.cache'), { recursive: true });
const folder = mkdtempSync(join(root, 'node_modules/.cache/library-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Each entry of the package becomes its source, and each `value; // => expected` an assertion. */
function runnable(code) {
  const asserting = code
    .replace(/'jpql-playground(\/\w+)?'/g, (_, entry = '') => JSON.stringify(join(root, 'core', entry, 'index.ts')))
    .replace(/^(.+); \/\/ => (.+)$/gm, 'expect($1).toEqual($2);');
  return `import { expect } from 'vitest';\n${asserting}`;
}

const examples = [...page.matchAll(/^```ts ?(\S*)\n(.*?)^```$/gms)].map(({ 1: name, 2: code, index }) => {
  const before = page.slice(0, index);
  const file = join(folder, name || `line-${before.split('\n').length}.ts`);
  writeFileSync(file, runnable(code));
  return { heading: before.match(/^#+ .*/gm).at(-1), file, claims: code.split('// =>').length - 1 };
});

test.each(examples.filter(({ claims }) => claims > 0))('$heading', async ({ file, claims }) => {
  expect.assertions(claims);
  await import(file);
});

test('the examples are well typed', () => {
  const compilerOptions = { noUncheckedIndexedAccess: false };
  const project = {
    extends: join(root, 'tsconfig.json'),
    compilerOptions,
    files: examples.map(({ file }) => file),
    include: [],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project));
  const compiler = join(root, 'node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [compiler, '-p', folder], { encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
});
