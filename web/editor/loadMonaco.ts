import { contributions } from '../app/contributions.ts';
import { messageOf } from '../ui/messageOf.ts';
import { notify } from '../ui/Notices.tsx';
import type { Monaco } from './extension.ts';
import { FONT } from './look.ts';

/** Time for the editor's first tree and the user's first keys. */
const HEAD_START_MS = 1000;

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

/** Resolves a moment after the editor is usable, or has failed to load. */
export async function whenEditorReady(): Promise<void> {
  await loadMonaco().catch(() => {});
  await new Promise((resolve) => setTimeout(resolve, HEAD_START_MS));
}
