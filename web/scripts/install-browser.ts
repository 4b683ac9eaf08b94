// Makes sure that the browser tests have a Chromium that starts, or fails and says what to do.
import { spawnSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import { findChromium } from '../testing/chromium.ts';
import { messageOf } from '../ui/messageOf.ts';

const INSTALL_LIMIT_MS = 15 * 60_000;

const isRoot = process.getuid?.() === 0;
const hasApt = spawnSync('apt-get', ['--version']).status === 0;

// Debian's package comes first because it brings the system libraries that Playwright's download lacks.
const INSTALLERS = [
  ...(isRoot && hasApt ? ['apt-get update -q; apt-get install -qy --no-install-recommends chromium'] : []),
  `playwright install --no-shell ${isRoot ? '--with-deps ' : ''}chromium`,
];

/** Why no browser starts, if none does. */
async function findFault(): Promise<string | undefined> {
  try {
    const executablePath = findChromium();
    if (!executablePath) return 'No Chromium was found.';
    await (await chromium.launch({ executablePath })).close();
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

let fault = await findFault();
for (const command of process.env.CHROMIUM_PATH ? [] : INSTALLERS) {
  if (!fault) break;
  console.log(`${fault}\nRunning: ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, { shell: true, stdio: 'inherit', env, timeout: INSTALL_LIMIT_MS });
  fault = await findFault();
}

if (fault) {
  console.error(
    `${fault}\nThe browser tests need Chromium or Chrome: install one, or set CHROMIUM_PATH to its program.`,
  );
  process.exit(1);
}
