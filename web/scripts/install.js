// Installs the dependencies unless they are all there. Plain JavaScript, because it runs before any of them.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isNodeTooOld() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  return major < 20 || (major === 20 && minor < 19);
}

function isInstalled() {
  /** @type {Record<string, { version?: string, optional?: boolean, devOptional?: boolean }>} */
  const locked = readJson('package-lock.json').packages;
  return Object.entries(locked).every(([folder, { version, optional, devOptional }]) => {
    const manifest = `${folder}/package.json`;
    if (!folder) return true;
    return existsSync(manifest) ? readJson(manifest).version === version : optional || devOptional;
  });
}

if (isNodeTooOld()) {
  console.error(`JPQL Playground needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

if (!isInstalled()) {
  console.error('Installing the dependencies…');
  // The last two flags undo what `npm install --global` and `npm pack --dry-run` hand down to their scripts.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false';
  process.exit(spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1);
}
