import { type ImportResult, importJava } from '../../../core/java/import.ts';
import { MAX_FILE_LENGTH, MAX_FILES, MAX_TOTAL_LENGTH } from '../../../core/java/limits.ts';
import { type JavaFile, Notes } from '../../../core/java/notes.ts';
import type { Schema } from '../../../core/schema/format.ts';
import { mergeSchemas } from '../../../core/schema/merge.ts';
import { readSchema } from '../../../core/schema/read.ts';
import { decodeText } from '../../../core/text/decode.ts';
import type { PickedFile } from './files.ts';

export interface ImportRequest {
  readonly files: readonly PickedFile[];
  readonly pasted: string;
}

/** Enough to show that a file is past the limit, at three bytes a character. */
const MAX_FILE_BYTES = 3 * MAX_FILE_LENGTH + 6;
const FILES_AT_ONCE = 50;
/** The share of the progress bar that loading the files takes; parsing takes the rest. */
const LOADING_SHARE = 0.2;

/** Runs in the worker. `onProgress` hears a share from 0 to 1, once for each percent. */
export async function readRequest(
  { files, pasted }: ImportRequest,
  base: Schema | undefined,
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<ImportResult> {
  let reported = 0;
  const report = (done: number) => {
    if (done - reported < 0.01) return;
    reported = done;
    onProgress(done);
  };
  const notes = new Notes();
  const texts = await load(files, notes, signal, (done) => report(done * LOADING_SHARE));
  const result = await importJava(pasted.trim() ? [{ name: 'Pasted text', text: pasted }, ...texts] : texts, {
    base,
    signal,
    onProgress: (read, all) => report(LOADING_SHARE + (read / all) * (1 - LOADING_SHARE)),
  });
  // A schema past its limits would be refused after a reload.
  const [excess] = readSchema(base ? mergeSchemas(base, result.schema) : result.schema).problems;
  if (excess) throw new Error(excess.message);
  return { ...result, problems: [...notes.list(), ...result.problems] };
}

async function load(files: readonly PickedFile[], notes: Notes, signal: AbortSignal, report: (done: number) => void) {
  const queue = files.toSorted((a, b) => (a.path < b.path ? -1 : 1)).slice(0, MAX_FILES + 1);
  const texts: JavaFile[] = [];
  let length = 0;
  const decode = async ({ path: name, file }: PickedFile): Promise<JavaFile> => {
    // The import stops before such a file, and says so.
    if (length > MAX_TOTAL_LENGTH) return { name, text: '' };
    try {
      return { name, text: decodeText(await file.slice(0, MAX_FILE_BYTES).arrayBuffer()).text };
    } catch {
      notes.add(
        'java-unreadable',
        { name, text: '' },
        'The file could not be opened. If it has changed, add it again.',
      );
      return { name, text: '' };
    }
  };
  for (let from = 0; from < queue.length; from += FILES_AT_ONCE) {
    signal.throwIfAborted();
    report(from / queue.length);
    for (const file of await Promise.all(queue.slice(from, from + FILES_AT_ONCE).map(decode))) {
      texts.push(file);
      if (file.text.length <= MAX_FILE_LENGTH) length += file.text.length;
    }
  }
  return texts;
}
