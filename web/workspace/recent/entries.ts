import { useEffect } from 'react';
import { create } from 'zustand';
import { DEFAULT_WORKSPACE, openWorkspace } from '../../store/workspace.ts';
import { downloadAsStored, keeper, shelf, useCurrent } from '../autosave.ts';
import { saveAsFile } from '../files.ts';
import { onChangeElsewhere } from '../storage/browser.ts';
import type { Entry } from '../storage/Shelf.ts';

const useListed = create<{ readonly entries: readonly Entry[] }>(() => ({ entries: shelf.entries() }));

function refresh(): void {
  useListed.setState({ entries: shelf.entries() });
}

/** The recent workspaces, without the examples that other tabs are looking at. */
export function useEntries(): Entry[] {
  const current = useCurrent((state) => state.entry);
  useEffect(() => {
    refresh();
    return onChangeElsewhere(refresh);
  }, []);
  return useListed((state) => state.entries).filter(({ id, kind }) => kind !== 'browsed' || id === current?.id);
}

export function rename({ id }: Entry, name: string): void {
  keeper.rename(id, name.trim() || undefined);
  refresh();
}

export function remove({ id }: Entry): void {
  const isCurrent = id === useCurrent.getState().entry?.id;
  keeper.remove(id);
  if (isCurrent) openWorkspace(DEFAULT_WORKSPACE);
  refresh();
}

/** What cannot be read is handed over as it is stored. */
export async function save({ id, name }: Entry): Promise<void> {
  if (id === useCurrent.getState().entry?.id) return saveAsFile();
  const workspace = await shelf.read(id).catch(() => undefined);
  if (workspace) await saveAsFile(workspace, name ?? '');
  else await downloadAsStored(id);
}
