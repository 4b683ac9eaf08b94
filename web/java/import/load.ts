import { type UnzipFileInfo, unzipSync } from 'fflate';
import { MAX_FILE_LENGTH, MAX_FILES, MAX_TOTAL_LENGTH } from '../../../core/java/limits.ts';
import type { JavaFile, NoteCode, Notes } from '../../../core/java/notes.ts';
import { decodeText } from '../../../core/text/decode.ts';
import { isWanted, type PickedFile } from './files.ts';

const MAX_ARCHIVE_BYTES = 200_000_000;

/** A character takes at most three bytes. */
const MAX_FILE_BYTES = 3 * MAX_FILE_LENGTH;
const FILES_AT_ONCE = 50;
const ARCHIVE = /\.(zip|jar)$/i;

/** Decodes files and the sources in archives, in the order of their paths. */
export async function loadFiles(
  files: readonly PickedFile[],
  notes: Notes,
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<JavaFile[]> {
  const loader = new Loader(notes);
  const queue = files.slice(0, MAX_FILES + 1);
  for (let from = 0; from < queue.length; from += FILES_AT_ONCE) {
    signal.throwIfAborted();
    onProgress(from / queue.length);
    await Promise.all(queue.slice(from, from + FILES_AT_ONCE).map((picked) => loader.load(picked)));
  }
  return loader.loaded.sort((a, b) => (a.name < b.name ? -1 : 1));
}

class Loader {
  readonly loaded: JavaFile[] = [];
  readonly #notes: Notes;
  #bytes = 0;

  constructor(notes: Notes) {
    this.#notes = notes;
  }

  async load({ path, file }: PickedFile): Promise<void> {
    try {
      if (ARCHIVE.test(path)) await this.#unpack(path, file);
      else if (this.#hasRoom(path, file.size)) this.#add(path, await file.arrayBuffer());
    } catch {
      this.#note('java-unreadable', path, 'The file could not be opened. It may be damaged, or have changed since.');
    }
  }

  async #unpack(path: string, archive: File): Promise<void> {
    if (archive.size > MAX_ARCHIVE_BYTES) {
      return this.#note(
        'java-limit',
        path,
        `The archive is larger than ${MAX_ARCHIVE_BYTES / 1e6} MB. Unpack it first.`,
      );
    }
    const filter = ({ name, originalSize }: UnzipFileInfo) =>
      !name.startsWith('__MACOSX/') && isWanted(`${path}/${name}`) && this.#hasRoom(`${path}/${name}`, originalSize);
    const entries = Object.entries(unzipSync(new Uint8Array(await archive.arrayBuffer()), { filter }));
    if (entries.length === 0) this.#note('java-unsupported', path, 'No Java source was found in this archive.');
    for (const [name, content] of entries) this.#add(`${path}/${name}`, content);
  }

  /** Keeps what the import would refuse out of memory. */
  #hasRoom(path: string, size: number): boolean {
    if (size > MAX_FILE_BYTES) {
      this.#note('java-limit', path, `The file is larger than ${MAX_FILE_LENGTH / 1e6} MB, so it was not read.`);
      return false;
    }
    const hadRoom = this.#bytes <= MAX_TOTAL_LENGTH;
    this.#bytes += size;
    if (this.#bytes <= MAX_TOTAL_LENGTH) return true;
    if (hadRoom)
      this.#note(
        'java-limit',
        path,
        `An import stops at ${MAX_TOTAL_LENGTH / 1e6} MB, so this file and others were not read.`,
      );
    return false;
  }

  #add(name: string, content: ArrayBuffer | Uint8Array): void {
    this.loaded.push({ name, text: decodeText(content).text });
  }

  #note(code: NoteCode, name: string, message: string): void {
    this.#notes.add(code, { name, text: '' }, message);
  }
}
