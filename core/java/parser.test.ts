import { expect, it } from 'vitest';
import { loadJavaParser } from './parser.ts';

it('loads once', async () => {
  expect(await loadJavaParser()).toBe(await loadJavaParser());
});

it('gives UTF-16 offsets', async () => {
  const text = '/* 😀 é */ class A {}';
  const start = (await loadJavaParser()).read(text, (root) => root.lastChild.startIndex);
  expect(start).toBe(text.indexOf('class'));
});
