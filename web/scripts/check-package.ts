// Installs the package into an empty folder and uses it as its users do. With --git, from this repository's last commit.
import { strict as assert } from 'node:assert';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const PROGRAM = `
import { analyze, type Problem } from 'jpql-playground';
import { equivalent } from 'jpql-playground/edit';
import { importJava } from 'jpql-playground/java';
import { openDatabase } from 'jpql-playground/runtime';

const { schema } = await importJava([{ name: 'Cat.java', text: '@Entity class Cat { @Id Long id; String name; }' }]);
const problems: readonly Problem[] = analyze('SELECT c.nmae FROM Cat c', { schema }).problems;
const database = await openDatabase({ schema, data: { Cat: [{ id: 1, name: 'Tom' }] } });
const { rows } = await database.run('SELECT c.name FROM Cat c');
await database.close();
console.log(JSON.stringify({ problems: problems.length, rows, same: equivalent('SELECT c FROM Cat c', 'select c from Cat c') }));

// @ts-expect-error: this is an error only if the declarations were found
export const wrong = () => analyze(42);
`;

const project = resolve('.');
const folder = mkdtempSync(join(tmpdir(), 'jpql-playground-'));

function run(command: string, cwd = folder): string {
  return execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function install(): void {
  const fromGit = process.argv.includes('--git');
  if (!fromGit) run(`npm pack --silent --pack-destination "${folder}"`, project);
  const source = fromGit ? `git+${pathToFileURL(project)}` : `./${readdirSync(folder)[0]}`;
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(`npm install --prefer-offline --no-audit --no-fund "${source}"`);
}

function checkLibrary(): void {
  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  run(`node "${project}/node_modules/typescript/bin/tsc" --strict --module nodenext --target es2023 program.ts 1>&2`);
  assert.deepEqual(JSON.parse(run('node program.js')), { problems: 1, rows: [['Tom']], same: true });
}

async function checkBin(): Promise<void> {
  const server = spawn(join(folder, 'node_modules/.bin/jpql-playground'), ['--port', '0'], { cwd: folder });
  try {
    const [output] = await Promise.race([once(server.stdout, 'data'), once(server.stderr, 'data')]);
    const [url] = /http:\S+/.exec(String(output)) ?? assert.fail(String(output));
    const page = await (await fetch(url)).text();
    const [script] = /assets\/[^"]+\.js/.exec(page) ?? assert.fail('The page names no script.');
    assert.equal((await fetch(url + script)).headers.get('content-encoding'), 'gzip');
  } finally {
    server.kill();
  }
}

try {
  install();
  checkLibrary();
  await checkBin();
  console.log('The installed package serves the site, and its entries work with their types.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
