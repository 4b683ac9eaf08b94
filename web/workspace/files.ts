import { getWorkspace } from '../store/workspace.ts';
import { messageOf } from '../ui/messageOf.ts';
import { notify } from '../ui/Notices.tsx';
import { download } from '../ui/transfer.ts';
import { receive, useCurrent } from './autosave.ts';
import { printWorkspace, readWorkspaceFile } from './format/file.ts';
import { fileNameOf, nameIn } from './format/fileName.ts';

export function saveAsFile(workspace = getWorkspace(), name = useCurrent.getState().entry?.name): void {
  download(fileNameOf(name), printWorkspace(workspace), 'application/json');
}

/** Tells whether it could be read. If not, nothing changes. */
export async function openFile(file: File): Promise<boolean> {
  try {
    receive(await readWorkspaceFile(file), nameIn(file.name));
    return true;
  } catch (error) {
    notify({ tone: 'error', title: `${file.name} could not be opened`, description: messageOf(error) });
    return false;
  }
}
