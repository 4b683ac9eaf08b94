import { getWorkspace } from '../store/workspace.ts';
import { messageOf } from '../ui/messageOf.ts';
import { notify } from '../ui/Notices.tsx';
import { download } from '../ui/transfer.ts';
import { receive, useCurrent } from './autosave.ts';
import { fileNameOf, isWorkspaceFileName, nameIn } from './format/fileName.ts';

export async function saveAsFile(workspace = getWorkspace(), name = useCurrent.getState().entry?.name): Promise<void> {
  const { printWorkspace } = await import('./format/file.ts');
  download(fileNameOf(name), printWorkspace(workspace), 'application/json');
}

/** Tells whether it could be read. If not, nothing changes. */
export async function openFile(file: File): Promise<boolean> {
  try {
    const { readWorkspaceFile } = await import('./format/file.ts');
    const warn = (description: string) =>
      notify({ tone: 'warning', title: `Check the accented letters from ${file.name}`, description });
    receive(await readWorkspaceFile(file, warn), nameIn(file.name));
    return true;
  } catch (error) {
    notify({ tone: 'error', title: `${file.name} could not be opened`, description: messageOf(error) });
    return false;
  }
}

/** Listens below the window, where the Java import takes whatever drop is left. */
export function acceptDroppedFiles(): void {
  document.addEventListener('drop', (event) => {
    const [file, ...others] = event.dataTransfer?.files ?? [];
    if (!file || others.length > 0 || !isWorkspaceFileName(file.name) || event.defaultPrevented) return;
    event.preventDefault();
    void openFile(file);
  });
}
