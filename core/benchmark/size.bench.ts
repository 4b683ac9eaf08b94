// What a program loads when it imports the main entry.

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildLibrary } from './build-library.ts';

const BUDGET_KB = 80;

buildLibrary();

const loaded = new Set(['./index.js']);
let bytes = 0;
for (const name of loaded) {
  if (!name.startsWith('./')) continue;
  const code = readFileSync(`dist/library/${name}`, 'utf8');
  bytes += gzipSync(code).length;
  for (const [, imported = ''] of code.matchAll(/(?:\}from|\bimport)"([\w@./:-]+)"/g)) loaded.add(imported);
}
console.log(`The main entry: ${(bytes / 1000).toFixed(1)} KB gzipped (budget ${BUDGET_KB})`);
console.log(`It loads ${[...loaded].join(', ')}`);
