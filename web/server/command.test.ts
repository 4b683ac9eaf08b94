import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type Outcome, runCommand } from './command.ts';
import { urlOf } from './serve.ts';

const root = mkdtempSync(join(tmpdir(), 'playground-'));
const site = join(root, 'site');
mkdirSync(join(site, 'assets'), { recursive: true });
writeFileSync(join(root, 'outside.txt'), 'outside');
writeFileSync(join(site, 'index.html'), '<h1>Playground</h1>');
writeFileSync(join(site, 'assets/app-1234.js'), 'plain');
writeFileSync(join(site, 'assets/app-1234.js.gz'), gzipSync('compressed'));
writeFileSync(join(site, 'assets/parser-1234.wasm'), '');
afterAll(() => rmSync(root, { recursive: true }));

describe('a running server', () => {
  let outcome: Outcome;
  let url: string;
  beforeAll(async () => {
    outcome = await runCommand(['--port', '0'], site);
    url = urlOf(outcome.server);
  });
  afterAll(() => outcome.server.close());

  test('listens on the loopback address and says where', () => {
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(outcome.message).toContain(url);
  });

  test('has the page checked again on each visit', async () => {
    const response = await fetch(url);
    expect(await response.text()).toBe('<h1>Playground</h1>');
    expect(response.headers.get('cache-control')).toBe('no-cache');
    const again = await fetch(url, { headers: { 'If-None-Match': response.headers.get('etag') } });
    expect(again.status).toBe(304);
  });

  test('sends assets compressed, to be kept for good', async () => {
    const response = await fetch(`${url}assets/app-1234.js`);
    expect(await response.text()).toBe('compressed');
    expect(response.headers.get('content-type')).toContain('javascript');
    expect(response.headers.get('cache-control')).toContain('immutable');
    expect(response.headers.get('content-security-policy')).toContain('script-src');
    const plain = await fetch(`${url}assets/app-1234.js`, { headers: { 'Accept-Encoding': 'identity' } });
    expect(await plain.text()).toBe('plain');
  });

  test('names WebAssembly as streaming compilation needs', async () => {
    expect((await fetch(`${url}assets/parser-1234.wasm`)).headers.get('content-type')).toBe('application/wasm');
  });

  test.each(['/missing.js', '/../outside.txt', '/%2e%2e/outside.txt', '/%', '/%00'])('has no %s', async (path) => {
    const response = await new Promise((resolve) => get(url, { path }, resolve));
    expect(response.resume().statusCode).toBe(404);
  });

  test('outlives a range that runs backwards, and takes no POST', async () => {
    expect((await fetch(url, { headers: { Range: 'bytes=5-2' } })).status).toBe(200);
    expect((await fetch(url, { method: 'POST' })).status).toBe(405);
  });

  test('says so when its port is taken', async () => {
    const { port } = new URL(url);
    const second = await runCommand(['--port', port], site);
    expect(second).toEqual({
      exitCode: 1,
      message: expect.stringContaining(`Port ${port} on 127.0.0.1 is already in use`),
    });
  });
});

test('--help lists the options', async () => {
  expect(await runCommand(['--help'], site)).toEqual({
    exitCode: 0,
    message: expect.stringMatching(/--port.*--host/s),
  });
});

test.each([
  [['--port', 'eighty'], 'not "eighty"'],
  [['--port', '70000'], 'from 0 to 65535'],
  [['--host', ''], 'must not be empty'],
  [['--prot', '80'], '--prot'],
])('refuses %j', async (args, message) => {
  expect(await runCommand(args, site)).toEqual({ exitCode: 2, message: expect.stringContaining(message) });
});

test('says how to build a site that is not there', async () => {
  expect(await runCommand([], root)).toEqual({ exitCode: 1, message: expect.stringContaining('npm run build') });
});
