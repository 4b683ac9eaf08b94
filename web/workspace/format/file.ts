import { datasetToJson, parseExactJson } from '../../../core/data/json.ts';
import { Refusal } from '../../../core/data/problem.ts';
import { printSchema } from '../../../core/schema/print.ts';
import { decodeText, looksBinary } from '../../../core/text/decode.ts';
import type { Workspace } from '../../store/workspace.ts';
import { toDocument } from './document.ts';
import { MAX_WORKSPACE_BYTES, megabytes } from './limits.ts';
import { readWorkspace, Unreadable } from './read.ts';

/** An attribute or a row to a line, so that the file reads well and its changes show in version control. */
export function printWorkspace(workspace: Workspace): string {
  const { schema, data, ...rest } = toDocument(workspace);
  const members = [
    ...Object.entries(rest).map(([key, value]) => [key, JSON.stringify(value)]),
    ['schema', schema ? printSchema(schema) : JSON.stringify(schema)],
    ['data', data && datasetToJson(data)],
  ];
  const lines = members.flatMap(([key, json]) =>
    json ? `  "${key}": ${json.trimEnd().replaceAll('\n', '\n  ')}` : [],
  );
  return `{\n${lines.join(',\n')}\n}\n`;
}

/** Reads a file that an editor may have saved again, and tells `warn` if letters may be wrong. Throws `Unreadable`. */
export async function readWorkspaceFile(file: Blob, warn?: (doubt: string) => void): Promise<Workspace> {
  if (file.size > MAX_WORKSPACE_BYTES) {
    throw new Unreadable(`It has ${megabytes(file.size)}, and the limit is ${megabytes(MAX_WORKSPACE_BYTES)}.`);
  }
  const { text, encoding } = decodeText(await file.arrayBuffer());
  if (text.trim() === '') throw new Unreadable('It is empty.');
  if (looksBinary(text)) throw new Unreadable('It is not text in UTF-8, UTF-16 or Windows-1252.');
  const value = parseExactJson(text);
  if (value instanceof Refusal) throw new Unreadable(`It is not complete, valid JSON. ${value.reason}`);
  const workspace = readWorkspace(value);
  if (encoding === 'windows-1252') warn?.('It is not in UTF-8, so it was read as Windows-1252.');
  else if (text.includes('\uFFFD')) warn?.('Some of its bytes stand for no letter, and show as \uFFFD.');
  return workspace;
}
