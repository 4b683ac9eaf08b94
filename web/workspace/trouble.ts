import { notify } from '../ui/Notices.tsx';
import { saveAsFile } from './files.ts';
import { showWorkspaces } from './recent/WorkspacesButton.tsx';
import { useStorageTrouble } from './storage/browser.ts';
import { TROUBLES } from './storage/troubles.ts';

/** One notice for as long as storage fails, however much is typed meanwhile. */
export function reportStorageTrouble(): void {
  let close: (() => void) | undefined;
  useStorageTrouble.subscribe(({ trouble }) => {
    close?.();
    if (!trouble) return;
    const save = { label: 'Save as a file', run: () => saveAsFile() };
    const actions = trouble === 'full' ? [save, { label: 'Make room', run: showWorkspaces }] : [save];
    close = notify({ tone: 'warning', ...TROUBLES[trouble], actions });
  });
}
