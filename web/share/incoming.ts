import { replaceRoute, useRoute } from '../store/route.ts';
import { workspaceStore } from '../store/workspace.ts';
import { messageOf } from '../ui/messageOf.ts';
import { notify } from '../ui/Notices.tsx';
import { receive } from '../workspace/autosave.ts';
import { packedIn, unpack } from '../workspace/format/link.ts';

/**
 * The address shows a link only until the workspace changes. So a reload keeps the edits, and an address that is copied
 * by hand never stands for something else than what was on the screen.
 */
function dropLinkFromAddress(): void {
  if (packedIn(location.hash) === undefined) return;
  replaceRoute(useRoute.getState().view === 'lab' ? 'lab' : 'query');
}

let stopWatching: (() => void) | undefined;

async function openLink(): Promise<void> {
  const { hash } = location;
  const packed = packedIn(hash);
  stopWatching?.();
  if (packed === undefined) return;
  try {
    const workspace = await unpack(packed);
    if (location.hash !== hash) return;
    receive(workspace);
  } catch (error) {
    notify({ tone: 'error', title: 'This link could not be opened', description: messageOf(error) });
  }
  stopWatching = workspaceStore.subscribe(dropLinkFromAddress);
}

/** Opens the link in the address, and any that is put there later. */
export async function followLinks(): Promise<void> {
  addEventListener('hashchange', openLink);
  await openLink();
}
