import { MAX_FILES } from '../../../core/java/limits.ts';

export interface PickedFile {
  /** From the folder that was picked or dropped. */
  readonly path: string;
  readonly file: File;
}

/** Sources, named queries, and the files that tell the provider. */
const WANTED_IN_FOLDER = /\.java$|(orm|persistence|\/pom)\.xml$|\.gradle(\.kts)?$/i;

/** Also archives, and what the import cannot read but can say why. */
const WANTED_ALONE = /\.(java|xml|kt|groovy|scala|class|jar|zip)$/i;

/** Whether a folder, or a file in it, belongs to tests, tools or build output. Under `src`, `build` is a package. */
function isSkipped(path: string): boolean {
  const [, ...names] = path.split('/');
  const source = names.indexOf('src');
  const outside = path.startsWith('src/') ? [] : source === -1 ? names : names.slice(0, source);
  return (
    /(^|\/)src\/(\w*[tT]est\w*|it)(\/|$)/.test(path) ||
    outside.some((name) => /^(\..*|target|build|node_modules)$/.test(name))
  );
}

/** Whether to read a file that lies in a folder or archive, whose name begins the path. */
export function isWanted(path: string): boolean {
  return WANTED_IN_FOLDER.test(path) && !isSkipped(path);
}

/** The files from a file input. */
export function pickedFiles(list: FileList | null): PickedFile[] {
  return [...(list ?? [])]
    .filter((file) => !file.webkitRelativePath || isWanted(file.webkitRelativePath))
    .map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** The files of a drop, or nothing if it has neither a folder nor a source. The drop can be read only during its event. */
export function droppedFiles(transfer: DataTransfer): Promise<PickedFile[]> | undefined {
  const folders = [...transfer.items].map((item) => item.webkitGetAsEntry()).filter(isFolder);
  const loose = [...transfer.files]
    .filter(({ name }) => WANTED_ALONE.test(name) && !folders.some((folder) => folder.name === name))
    .map((file) => ({ path: file.name, file }));
  return folders.length + loose.length > 0 ? search(folders, loose) : undefined;
}

async function search(folders: FileSystemDirectoryEntry[], found: PickedFile[]): Promise<PickedFile[]> {
  for (const folder of folders) {
    // One file past the limit is enough for the import to tell of it.
    if (found.length > MAX_FILES) break;
    const entries = await entriesOf(folder);
    folders.push(...entries.filter(isFolder).filter((inner) => !isSkipped(pathOf(inner))));
    const files = entries.filter(isFile).filter((entry) => isWanted(pathOf(entry)));
    for (const picked of await Promise.all(files.map(opened))) if (picked) found.push(picked);
  }
  return found;
}

/** A reader gives the entries a batch at a time. A folder that may not be read counts as empty. */
async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve) => reader.readEntries(resolve, () => resolve([])));
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

function opened(entry: FileSystemFileEntry): Promise<PickedFile | undefined> {
  return new Promise((resolve) =>
    entry.file(
      (file) => resolve({ path: pathOf(entry), file }),
      () => resolve(undefined),
    ),
  );
}

function pathOf(entry: FileSystemEntry): string {
  return entry.fullPath.replace(/^\//, '');
}

function isFolder(entry: FileSystemEntry | null): entry is FileSystemDirectoryEntry {
  return entry?.isDirectory === true;
}

function isFile(entry: FileSystemEntry): entry is FileSystemFileEntry {
  return entry.isFile;
}
