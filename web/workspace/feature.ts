import type { Feature } from '../app/contributions.ts';
import { restore, startAutosave } from './autosave.ts';
import { acceptDroppedFiles, saveAsFile } from './files.ts';
import { showWorkspaces, WORKSPACES_KEYS, WorkspacesButton } from './recent/WorkspacesButton.tsx';
import { reportStorageTrouble } from './trouble.ts';

export default {
  beforePaint: [
    { order: 0, run: reportStorageTrouble },
    { order: 0, run: startAutosave },
    { order: 10, run: restore },
    { run: acceptDroppedFiles },
  ],
  header: [{ label: 'Workspaces', order: 10, Component: WorkspacesButton }],
  shortcuts: [
    { group: 'Page', keys: WORKSPACES_KEYS, label: 'Open a recent workspace or a file', run: showWorkspaces },
    { group: 'Page', keys: 'Mod+S', label: 'Save the workspace as a file', run: () => saveAsFile() },
  ],
} satisfies Feature;
