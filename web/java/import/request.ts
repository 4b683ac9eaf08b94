import { type ImportResult, importJava } from '../../../core/java/import.ts';
import { Notes } from '../../../core/java/notes.ts';
import type { Schema } from '../../../core/schema/format.ts';
import { mergeSchemas } from '../../../core/schema/merge.ts';
import { readSchema } from '../../../core/schema/read.ts';
import type { PickedFile } from './files.ts';
import { loadFiles } from './load.ts';

export interface ImportRequest {
  readonly files: readonly PickedFile[];
  readonly pasted: string;
}

/** The share of the progress bar that loading the files takes; parsing takes the rest. */
const LOADING_SHARE = 0.2;
/** Each report draws the dialog again, which on a small machine takes time from the reading. */
const PROGRESS_STEP = 0.05;

/** Runs in the worker. `onProgress` hears a share from 0 to 1, in steps. */
export async function readRequest(
  { files, pasted }: ImportRequest,
  base: Schema | undefined,
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<ImportResult> {
  let reported = 0;
  const report = (done: number) => {
    if (done - reported < PROGRESS_STEP) return;
    reported = done;
    onProgress(done);
  };
  const notes = new Notes();
  const texts = await loadFiles(files, notes, signal, (done) => report(done * LOADING_SHARE));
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
