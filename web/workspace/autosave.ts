import { create } from 'zustand';
import { DEFAULT_WORKSPACE, openWorkspace, type Workspace, workspaceStore } from '../store/workspace.ts';
import { messageOf } from '../ui/messageOf.ts';
import { notify } from '../ui/Notices.tsx';
import { download } from '../ui/transfer.ts';
import { fingerprintOf } from './fingerprint.ts';
import { toDocument } from './format/document.ts';
import { Keeper } from './Keeper.ts';
import { tabVault, vault } from './storage/browser.ts';
import { type Entry, Shelf } from './storage/Shelf.ts';

const TAB_KEY = 'tab:workspace';

export const shelf = new Shelf(vault);

/** The entry of the work at hand. */
export const useCurrent = create<{ readonly entry?: Entry }>(() => ({}));

export const keeper = new Keeper(shelf, DEFAULT_WORKSPACE, (entry) => {
  if (entry && entry.id !== useCurrent.getState().entry?.id) tabVault.set(TAB_KEY, entry.id);
  useCurrent.setState({ entry });
});

/** Set while this module opens a workspace, of which it knows more than the store can tell. */
let isOpening = false;

function show(workspace: Workspace): void {
  isOpening = true;
  try {
    openWorkspace(workspace);
  } finally {
    isOpening = false;
  }
}

export function startAutosave(): void {
  workspaceStore.subscribe((now, before) => {
    if (isOpening) return;
    if (now.opened === before.opened || keeper.continuesIn(now.workspace)) keeper.edited(now.workspace);
    else puttingAside(() => keeper.opened(now.workspace));
  });
  // A phone may end a hidden page without another word.
  document.addEventListener('visibilitychange', () => document.hidden && secure());
  addEventListener('beforeunload', (event) => {
    if (!secure()) event.preventDefault();
  });
  addEventListener('pagehide', () => {
    keeper.release();
    vault.rescue();
  });
  addEventListener('pageshow', ({ persisted }) => persisted && keeper.hold());
}

/** Stores at once whatever is still on its way, and tells whether the page can close without losing the user's work. */
export function secure(): boolean {
  keeper.flush();
  return vault.rescue() || !shelf.entries().some(({ kind }) => kind === 'own');
}

/** Opens what this tab had before a reload, or else what was used last. */
export async function restore(): Promise<void> {
  const entry = shelf.entry(tabVault.peek(TAB_KEY) ?? '') ?? shelf.entries()[0];
  if (!entry || (await reopen(entry))) return;
  // The query may have outlived its model. Either way the page goes on in a new entry, and the old one stays as it is.
  const workspace = await shelf.readPart(entry.id, 'text').catch(() => DEFAULT_WORKSPACE);
  keeper.opened(workspace);
  show(workspace);
}

/** Tells whether it could be read. */
export async function reopen({ id }: Entry): Promise<boolean> {
  keeper.flush();
  const entry = shelf.entry(id);
  if (!entry) return false;
  try {
    const workspace = await shelf.read(id);
    keeper.resumed(workspace, entry);
    show(workspace);
    return true;
  } catch (error) {
    // Whatever it was, it must not be cleared away now.
    if (entry.kind !== 'own') keeper.rename(id, entry.name);
    notify({
      tone: 'warning',
      title: 'Saved work could not be opened',
      description: `${messageOf(error)} It stays among your recent workspaces.`,
      actions: [{ label: 'Download it', run: () => void downloadAsStored(id) }],
    });
    return false;
  }
}

/** Opens a link or a file. One that is on the shelf already, and unedited, is not put there twice. */
export function receive(
  workspace: Workspace,
  { name, source = fingerprintOf(toDocument(workspace)) }: Pick<Entry, 'name' | 'source'> = {},
): void {
  const twin = shelf.entries().find((entry) => entry.source === source);
  puttingAside(() => (twin ? keeper.resumed(workspace, twin) : keeper.opened(workspace, { name, source })));
  show(workspace);
}

export async function downloadAsStored(id: string): Promise<void> {
  download('recovered.jpql.json', await shelf.raw(id), 'application/json');
}

/** Says where the user's own work has gone, since it has just left the screen. */
function puttingAside(open: () => void): void {
  const { entry } = useCurrent.getState();
  open();
  if (entry?.kind !== 'own' || entry.id === useCurrent.getState().entry?.id) return;
  notify({
    title: 'Your work is kept under Workspaces',
    actions: [{ label: 'Go back to it', run: () => void reopen(entry) }],
  });
}
