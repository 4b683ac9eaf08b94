import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_ROWS } from '../../../core/data/limits.ts';
import { SAMPLES } from '../../../core/samples/index.ts';
import { DEFAULT_WORKSPACE } from '../../store/workspace.ts';
import { summaryOf } from '../summary.ts';
import { BLANK, toDocument } from './document.ts';
import { printWorkspace, readWorkspaceFile } from './file.ts';
import { fileNameOf, nameIn } from './fileName.ts';
import { MAX_WORKSPACE_BYTES } from './limits.ts';
import { MAX_INFLATED_BYTES, pack, packedIn, unpack } from './link.ts';
import { readWorkspace, Unreadable } from './read.ts';

const SAVED = readFileSync(new URL('../fixtures/version-1.jpql.json', import.meta.url), 'utf8');
const FLEET = readWorkspace(JSON.parse(SAVED));
const { company } = SAMPLES;

const openFile = (...parts) => readWorkspaceFile(new Blob(parts));
const packedText = (text) => {
  const payload = deflateSync(text).toString('base64url');
  return `${payload.length}.${payload}`;
};

describe('a workspace comes back the same from a file and a link', () => {
  const expectKept = async (workspace) => {
    expect(await openFile(printWorkspace(workspace))).toEqual(workspace);
    expect(await unpack(await pack(workspace))).toEqual(workspace);
  };

  test.each([
    ['blank', BLANK],
    ['with a sample', DEFAULT_WORKSPACE],
    ['with a model of its own', FLEET],
    ['with a sample’s schema set aside', { ...DEFAULT_WORKSPACE, schema: undefined }],
    ['with a sample’s rows deleted', { ...DEFAULT_WORKSPACE, data: {} }],
    ['with a sample’s schema changed', { ...DEFAULT_WORKSPACE, schema: { ...company.schema, package: 'x' } }],
    ['with an empty draft', { ...DEFAULT_WORKSPACE, schemaDraft: '' }],
    [
      'with names that JavaScript uses',
      { ...FLEET, data: JSON.parse('{"__proto__":[{"constructor":1,"__proto__":2}]}') },
    ],
  ])('%s', (_, workspace) => expectKept(workspace));

  test('with any text, even half a surrogate pair', async () => {
    const text = fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code)) });
    const property = fc.asyncProperty(text, text, (query, script) => expectKept({ ...BLANK, query, script }));
    await fc.assert(property, { seed: 6, numRuns: 100 });
  });

  test('with every digit of a parameter', async () => {
    const parameters = { id: 9007199254740993n, ids: [1n, 2], far: Infinity };
    const { parameters: read } = await openFile(printWorkspace({ ...BLANK, parameters }));
    expect(read).toEqual({ id: '9007199254740993', ids: ['1', 2], far: 'Infinity' });
  });
});

test('an equal copy of a sample goes by its id', () => {
  const document = toDocument({ ...structuredClone(DEFAULT_WORKSPACE), query: '' });
  expect(JSON.stringify(document)).toBe('{"version":1,"model":"company"}');
});

describe('a link', () => {
  test('to the first example is under 300 characters', async () => {
    expect(`https://example.github.io/jpql-playground/#w=${await pack(DEFAULT_WORKSPACE)}`.length).toBeLessThan(300);
  });

  test('is not made of what would be too long, or would not open', async () => {
    const noise = fc.sample(fc.uuid(), { seed: 6, numRuns: 3000 }).join('');
    expect(await pack({ ...BLANK, query: noise })).toBeUndefined();
    expect(await pack({ ...BLANK, query: 'é'.repeat(MAX_INFLATED_BYTES / 2) })).toBeUndefined();
  });

  test('never ends in a character that chats leave out', async () => {
    for (let count = 0; count < 400; count++) expect(await pack({ ...BLANK, query: `${count}` })).toMatch(/[a-z\d]$/i);
  });

  test('opens with punctuation after it, wrapped, or escaped once more', async () => {
    const packed = await pack(FLEET);
    const wrapped = `${packed.slice(0, 70)}%0D%0A%20${packed.slice(70)}`;
    for (const hash of [
      `#w=${packed}).`,
      `#w=${packed}&utm=x`,
      `#w=${wrapped}`,
      `#w%3D${packed.replace('.', '%2E')}`,
    ]) {
      expect(await unpack(packedIn(hash))).toEqual(FLEET);
    }
  });

  test('is told from other addresses', () => {
    expect(['', '#/', '#/learn/w=1', '#/lab?view=1', '#new=1'].map(packedIn)).toEqual(Array(5).fill(undefined));
  });

  test('that is cut anywhere says so', async () => {
    const packed = (await pack(DEFAULT_WORKSPACE)).replace(/([_-])0$/, '$1');
    for (let end = 0; end < packed.length; end++)
      await expect(unpack(packed.slice(0, end))).rejects.toThrow(/cut short/);
    await expect(unpack(`${packed.slice(0, -12)}…`)).rejects.toThrow('lacks its last 12 characters');
  });

  test('with a changed character is damaged, and never another query', async () => {
    const packed = await pack(DEFAULT_WORKSPACE);
    for (let at = 8; at < packed.length - 3; at++) {
      const changed = packed.slice(0, at) + (packed[at] === 'A' ? 'g' : 'A') + packed.slice(at + 1);
      // A few bits are only padding.
      const outcome = await unpack(changed).catch(({ message }) => message);
      expect(outcome).toEqual(outcome.query ? DEFAULT_WORKSPACE : expect.stringContaining('damaged'));
    }
  });

  test('that inflates past the limit names the limit', async () => {
    await expect(unpack(packedText(Buffer.alloc(8 * MAX_INFLATED_BYTES, ' ')))).rejects.toThrow('more than 5 MB');
  });
});

describe('a file', () => {
  test.each([
    ['with a byte-order mark', `\uFEFF${SAVED}`],
    ['in UTF-16', Buffer.from(`\uFEFF${SAVED}`, 'utf16le')],
    ['in Windows-1252', Buffer.from(SAVED, 'latin1')],
    ['with its grammar in capitals', SAVED.replace('hibernate', ' Hibernate')],
    ['with CRLF', SAVED.replaceAll('\n', '\r\n')],
    ['with a comment and a final comma', `// Mine\n${SAVED.replace(/\n}\s*$/, ',\n}')}`],
    ['with long numbers out of their quotes', SAVED.replace(/"(9007199254740993|1234567890\.\d+)"/g, '$1')],
  ])('%s reads like a clean one', async (_, content) => {
    expect(await openFile(content)).toEqual(FLEET);
  });

  test.each([
    [' \n', 'It is empty.'],
    ['PK\x03\x04\0\0\0\0', 'not text'],
    [SAVED.slice(0, 60), /Line 3, column \d+/],
    ['[]', 'not a workspace'],
    ['{ "name": "a-package", "version": "1.0.0" }', 'lacks "version": 1'],
    ['{ "version": 1, "entities": [] }', 'a schema, not a workspace'],
    ['{ "version": 2, "query": {} }', 'newer release'],
    ['{ "version": 1, "schema": { "version": 99 } }', 'newer release'],
    ['{ "version": 1, "qeury": "" }', 'has no "qeury"'],
    ['{ "version": 1, "query": 5 }', '"query" must be text'],
    ['{ "version": 1, "grammar": "jpa-9" }', 'no grammar "jpa-9"'],
    ['{ "version": 1, "model": "constructor" }', 'no sample model "constructor"'],
    ['{ "version": 1, "schema": { "version": 1, "entities": [{}] } }', 'at entities[0].name'],
    ['{ "version": 1, "data": { "Ship": [1] } }', 'a list of rows'],
    [`{ "version": 1, "parameters": { "p": ${'['.repeat(70)}${']'.repeat(70)} } }`, 'more than 64 deep'],
    ['['.repeat(100_000), 'nest at most'],
  ])('that cannot be read says why: %#', async (content, message) => {
    await expect(openFile(content)).rejects.toThrow(message);
  });

  test('whose letters may be wrong opens with a warning', async () => {
    const doubts = [];
    for (const content of [SAVED, Buffer.from(SAVED, 'latin1'), SAVED.replace('Æ', '\uFFFD')]) {
      await readWorkspaceFile(new Blob([content]), (doubt) => doubts.push(doubt));
    }
    expect(doubts).toEqual([expect.stringContaining('Windows-1252'), expect.stringContaining('no letter')]);
  });

  test('past a limit names the limit', async () => {
    await expect(readWorkspaceFile({ size: 2 * MAX_WORKSPACE_BYTES })).rejects.toThrow('the limit is 100 MB');
    expect(() => readWorkspace({ version: 1, data: { Ship: Array(MAX_ROWS + 1).fill({}) } })).toThrow('250,000 rows');
  });

  test('is named after its workspace, and the other way round', () => {
    expect(['Q3: a/b?', '../..', ''].map(fileNameOf)).toEqual([
      'Q3 a b.jpql.json',
      'workspace.jpql.json',
      'workspace.jpql.json',
    ]);
    expect(['Fleet.jpql.json', 'Fleet.jpql (2).json', 'Fleet.JSON'].map(nameIn)).toEqual(['Fleet', 'Fleet', 'Fleet']);
  });
});

test('a mutated workspace is refused in words, or opens and can be saved again', async () => {
  const pieces = [
    'null',
    '[]',
    '{}',
    '1e999',
    '-0',
    '"__proto__"',
    'true',
    '""',
    '{"a":[[]]}',
    ',',
    '"',
    '\\',
    '\0',
    '',
  ];
  const tokens = SAVED.match(/"(?:[^"\\]|\\.)*"|[\w.]+|\S/g);
  const mutation = fc.tuple(
    fc.nat(tokens.length - 1),
    fc.constantFrom(...pieces, ...tokens),
    fc.constantFrom(0, 1, 1, 1, 3),
  );
  let opened = 0;
  const property = fc.asyncProperty(fc.array(mutation, { minLength: 1, maxLength: 2 }), async (mutations) => {
    const text = mutations.reduce((all, [at, piece, count]) => all.toSpliced(at, count, piece), tokens).join(' ');
    for (const read of [() => openFile(text), () => unpack(packedText(text))]) {
      const outcome = await read().catch((error) => error);
      if (outcome instanceof Unreadable) continue;
      expect(outcome).not.toBeInstanceOf(Error);
      expect(summaryOf(outcome).detail).not.toBe('');
      const saved = printWorkspace(outcome);
      expect(printWorkspace(await openFile(saved))).toBe(saved);
      opened++;
    }
  });
  await fc.assert(property, { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) });
  expect(opened).toBeGreaterThan(50);
});
