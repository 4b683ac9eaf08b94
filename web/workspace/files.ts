import { getWorkspace } from '../store/workspace.ts';
import { messageOf } from '../ui/messageOf.ts';
import { notify } from '../ui/Notices.tsx';
import { download } from '../ui/transfer.ts';
import { languageService } from '../workers/client.ts';
import { receive, useCurrent } from './autosave.ts';
import { fromDocument } from './format/document.ts';
import { fileNameOf, isWorkspaceFileName, nameIn } from './format/fileName.ts';

/** A larger file takes long enough to read that the user should be told. */
const SLOW_FROM_BYTES = 2_000_000;

const reader = languageService<typeof import('./service.ts')>('workspace');

export async function saveAsFile(workspace = getWorkspace(), name = useCurrent.getState().entry?.name): Promise<void> {
  const { printWorkspace } = await import('./format/file.ts');
  download(fileNameOf(name), printWorkspace(workspace), 'application/json');
}

/** Tells whether it could be read. If not, nothing changes. */
export async function openFile(file: File): Promise<boolean> {
  const closeNotice = file.size > SLOW_FROM_BYTES ? notify({ title: `Opening ${file.name}…`, stays: true }) : undefined;
  try {
    const { document, source, doubt } = await reader({}).readFile(file);
    receive(fromDocument(document), { name: nameIn(file.name), source });
    if (doubt) notify({ tone: 'warning', title: `Check the accented letters from ${file.name}`, description: doubt });
    return true;
  } catch (error) {
    notify({ tone: 'error', title: `${file.name} could not be opened`, description: messageOf(error) });
    return false;
  } finally {
    closeNotice?.();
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
