import { expect, test } from 'vitest';
import { SAMPLES } from '../../core/samples/index.ts';
import { contextOf } from '../workers/context.ts';
import { fromDocument } from './format/document.ts';
import { readFile } from './service.ts';

test("a file that crosses from the worker still has the sample's own schema and data", async () => {
  const file = new Blob(['{ "version": 1, "model": "bookshop", "query": "SELECT b FROM Book b" }']);
  const workspace = fromDocument(structuredClone(await readFile(contextOf({}), file)).document);
  expect(workspace.query).toBe('SELECT b FROM Book b');
  expect(workspace.schema).toBe(SAMPLES.bookshop.schema);
  expect(workspace.data).toBe(SAMPLES.bookshop.data);
});

test('a doubt about its letters crosses too', async () => {
  const file = new Blob(['{ "version": 1, "query": "', new Uint8Array([0xe9]), '" }']);
  expect(await readFile(contextOf({}), file)).toMatchObject({
    document: { query: 'é' },
    doubt: expect.stringContaining('Windows-1252'),
  });
});
