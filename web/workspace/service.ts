import type { ServiceContext } from '../workers/context.ts';
import { fingerprintOf } from './fingerprint.ts';
import { toDocument } from './format/document.ts';
import { readWorkspaceFile } from './format/file.ts';

/** Gives a document rather than a workspace, since a sample that crossed to the page would arrive as a copy. */
export async function readFile(_: ServiceContext, file: Blob) {
  let doubt: string | undefined;
  const workspace = await readWorkspaceFile(file, (reason) => {
    doubt = reason;
  });
  const document = toDocument(workspace);
  return { document, source: fingerprintOf(document), doubt };
}
