import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, type InlineConfig } from 'vite';
import { makeDataFolder } from '../../core/runtime/database/make-data-folder.ts';
import manifest from '../../package.json' with { type: 'json' };
import { filesIn } from './files.ts';

const SOURCES = ['core', 'web', 'public', ...readdirSync('.').filter((name) => /\.(html|json|ts)$/.test(name))];
const NOT_SOURCES = /\.(test|spec|bench)\.tsx?$|data-folder\.bin/;
const COMPRESSIBLE = /\.(html|js|css|json|svg|ttf|wasm|data|tar|webmanifest)$/;

const isExternal = (id: string) =>
  id.startsWith('node:') || Object.keys(manifest.dependencies).some((name) => `${id}/`.startsWith(`${name}/`));

const FOR_NODE: InlineConfig = { configFile: false, publicDir: false, base: './', logLevel: 'warn' };

async function buildSite(): Promise<void> {
  await build({ logLevel: 'warn' });
  for (const file of filesIn('dist/site').filter((file) => COMPRESSIBLE.test(file))) {
    writeFileSync(`${file}.gz`, gzipSync(readFileSync(file), { level: 9 }));
  }
}

async function buildBin(): Promise<void> {
  const lib = { entry: { 'jpql-playground': 'web/server/bin.ts' }, formats: ['es' as const] };
  await build({
    ...FOR_NODE,
    build: { outDir: 'dist/bin', lib, minify: false, rolldownOptions: { external: isExternal } },
  });
  chmodSync(manifest.bin['jpql-playground'], 0o755);
}

async function buildLibrary(): Promise<void> {
  await makeDataFolder();
  const entry = {
    index: 'core/index.ts',
    edit: 'core/edit/index.ts',
    java: 'core/java/index.ts',
    runtime: 'core/runtime/index.ts',
  };
  await build({
    ...FOR_NODE,
    build: {
      outDir: 'dist/library',
      target: 'es2023',
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        external: isExternal,
        // All that the main entry loads is one file, which compresses better than the six that sharing would make.
        output: { minify: true, codeSplitting: { groups: [{ name: 'language', test: /core[\\/]index\.ts$/ }] } },
      },
    },
  });
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.library.json'], {
    stdio: 'inherit',
  });
}

const BUILDERS = { site: buildSite, bin: buildBin, library: buildLibrary };

export type Target = keyof typeof BUILDERS;
export const TARGETS = Object.keys(BUILDERS) as Target[];

function fingerprintOfSources(): string {
  const hash = createHash('sha256');
  for (const file of SOURCES.flatMap(filesIn))
    if (!NOT_SOURCES.test(file)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/** Builds into `dist/<target>`. Progress goes to stderr, since `npm pack` prints its result on stdout. */
export async function buildTarget(target: Target, { ifStale = false } = {}): Promise<void> {
  const stamp = `dist/${target}.stamp`;
  const fingerprint = fingerprintOfSources();
  const isBuilt = existsSync(`dist/${target}`) && existsSync(stamp);
  if (ifStale && isBuilt && readFileSync(stamp, 'utf8') === fingerprint) return;
  console.error(`Building the ${target}…`);
  rmSync(stamp, { force: true });
  await BUILDERS[target]();
  writeFileSync(stamp, fingerprint);
}
