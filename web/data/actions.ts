import { create } from 'zustand';
import type { Dataset } from '../../core/data/dataset.ts';
import type { GenerateOptions } from '../../core/data/generate/generate.ts';
import { countOf } from '../../core/wording.ts';
import { editWorkspace, getWorkspace, workspaceStore } from '../store/workspace.ts';
import { messageOf } from '../ui/messageOf.ts';
import { notify } from '../ui/Notices.tsx';
import { languageService } from '../workers/client.ts';

const MAX_UNDO_STEPS = 50;

export const dataService = languageService<typeof import('./service.ts')>('data');

/** Earlier datasets, the latest last, and those that were undone. */
export const useDataHistory = create<{ readonly past: readonly Dataset[]; readonly future: readonly Dataset[] }>(
  () => ({
    past: [],
    future: [],
  }),
);

// Rows from before a schema edit, or from other work, might not fit.
workspaceStore.subscribe((now, before) => {
  if (now.opened !== before.opened || now.workspace.schema !== before.workspace.schema) {
    useDataHistory.setState({ past: [], future: [] });
  }
});

/** Replaces the workspace's data as one undo step. */
export function changeData(data: Dataset): void {
  useDataHistory.setState(({ past }) => ({ past: [...past, getWorkspace().data].slice(-MAX_UNDO_STEPS), future: [] }));
  editWorkspace({ data });
}

export function undoData(): void {
  const { past, future } = useDataHistory.getState();
  const data = past.at(-1);
  if (!data) return;
  useDataHistory.setState({ past: past.slice(0, -1), future: [...future, getWorkspace().data] });
  editWorkspace({ data });
}

export function redoData(): void {
  const { past, future } = useDataHistory.getState();
  const data = future.at(-1);
  if (!data) return;
  useDataHistory.setState({ past: [...past, getWorkspace().data], future: future.slice(0, -1) });
  editWorkspace({ data });
}

export function countRows(data: Dataset): number {
  return Object.values(data).reduce((sum, rows) => sum + rows.length, 0);
}

/** Adds made-up rows to an entity, or to all, and gives their number. Where none could be added, it says why. */
export async function generateRows(entity: string | undefined, options: GenerateOptions = {}): Promise<number> {
  const { data, schema } = getWorkspace();
  try {
    const next = await dataService().generateRows(data, entity, options);
    if (getWorkspace().data !== data || getWorkspace().schema !== schema) return 0;
    const added = countRows(next) - countRows(data);
    if (added > 0) changeData(next);
    else {
      const description =
        'Each needs an id, free values for its keys, and rows to refer to where an association is required.';
      notify({ tone: 'warning', title: 'No row could be added', description });
    }
    return added;
  } catch (error) {
    notify({ tone: 'error', title: 'Rows could not be generated', description: messageOf(error) });
    return 0;
  }
}

export async function generateForAll(options?: GenerateOptions): Promise<void> {
  announceRows(await generateRows(undefined, options));
}

export function announceRows(added: number): void {
  if (added > 0) notify({ tone: 'success', title: `Generated ${countOf(added, 'row')}` });
}
