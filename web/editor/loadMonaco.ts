import { contributions } from '../app/contributions.ts';
import { messageOf } from '../ui/messageOf.ts';
import { notify } from '../ui/Notices.tsx';
import type { Monaco } from './extension.ts';
import { FONT } from './look.ts';

let loading: Promise<Monaco> | undefined;

async function load(): Promise<Monaco> {
  // Monaco measures its font once, so the font has to be there first.
  const font = document.fonts.load(`${FONT.size}px ${FONT.family}`).catch(() => []);
  const extensions = contributions('monaco').map(({ load }) => load().catch(reportMissingHelp));
  const [{ monaco }] = await Promise.all([import('./monaco.ts'), font]);
  for (const extension of await Promise.all(extensions)) extension?.default(monaco);
  return monaco;
}

export function reportMissingHelp(error: unknown): undefined {
  notify({ tone: 'warning', title: 'A part of the editor could not be loaded', description: messageOf(error) });
}

export function loadMonaco(): Promise<Monaco> {
  loading ??= load();
  return loading;
}

/** Resolves when the editor is usable, or has failed to load, and the page has nothing else to do. */
export async function whenEditorReady(): Promise<void> {
  await loadMonaco().catch(() => {});
  await new Promise((resolve) => (self.requestIdleCallback ?? setTimeout)(resolve));
}
