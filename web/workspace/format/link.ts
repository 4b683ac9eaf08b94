import { countOf } from '../../../core/wording.ts';
import type { Workspace } from '../../store/workspace.ts';
import { toDocument } from './document.ts';
import { megabytes } from './limits.ts';
import { readWorkspaceJson, Unreadable } from './read.ts';

/** Characters of a packed workspace that Share hands out. Browsers take longer links, but chats and trackers do not. */
export const MAX_LINK_LENGTH = 32_000;

/** What a link may inflate to. Reading stops there, however much more it holds. */
export const MAX_INFLATED_BYTES = 5_000_000;

const SIP_BYTES = 4096;

/** The length tells a link that was cut from one that was changed, and where it ends if a full stop follows it. */
const PACKED = /^(\d{1,9})\.([\w-]*)/;

/** Gives `<length>.<base64url of the zlib-compressed document>`, or undefined for a workspace too large for a link. */
export async function pack(workspace: Workspace): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(toDocument(workspace))]);
  if (json.size > MAX_INFLATED_BYTES) return undefined;
  const bytes = await bytesOf(json.stream().pipeThrough(new CompressionStream('deflate')), MAX_LINK_LENGTH);
  if (!bytes) return undefined;
  const payload = toBase64Url(bytes);
  // Programs that turn text into links leave out a final `_` or `-`.
  const packed = `${payload.length}.${payload}${/[_-]$/.test(payload) ? '0' : ''}`;
  return packed.length <= MAX_LINK_LENGTH ? packed : undefined;
}

/** Throws `Unreadable`. */
export async function unpack(packed: string): Promise<Workspace> {
  const bytes = await inflate(payloadOf(packed));
  if (bytes) return readWorkspaceJson(new TextDecoder().decode(bytes));
  throw new Unreadable(`It unpacks to more than ${megabytes(MAX_INFLATED_BYTES)}, the limit for a link.`);
}

/** The packed workspace in a hash such as `#w=…` or `#/lab?w=…`, also if a mail program has escaped or wrapped it. */
export function packedIn(hash: string): string | undefined {
  const packed = /^#(?:\/[^?]*\?)?(?:[^&]*&)*?w(?:=|%3D)(.*)/is.exec(hash)?.[1];
  return packed
    ?.replace(/%([0-7][\da-f])/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\s/g, '');
}

const ASK_AGAIN = 'Ask for the whole link, or for the workspace as a file.';
const DAMAGED = `It is damaged: some of its characters were changed on the way. ${ASK_AGAIN}`;

function payloadOf(packed: string): string {
  if (/^\d*$/.test(packed)) throw new Unreadable(`It was cut short, before its content. ${ASK_AGAIN}`);
  const [whole = '', digits, payload = ''] = PACKED.exec(packed) ?? [];
  const length = Number(digits);
  if (payload.length >= length) return payload.slice(0, length);
  if (!digits || /[\w-]/.test(packed.slice(whole.length))) throw new Unreadable(DAMAGED);
  const lacking = countOf(length - payload.length, 'character');
  throw new Unreadable(`It was cut short: it lacks its last ${lacking}. ${ASK_AGAIN}`);
}

async function inflate(payload: string): Promise<Uint8Array | undefined> {
  try {
    const stream = inSips(fromBase64Url(payload)).pipeThrough(new DecompressionStream('deflate'));
    return await bytesOf(stream, MAX_INFLATED_BYTES);
  } catch {
    throw new Unreadable(DAMAGED);
  }
}

/** A browser inflates all that it is handed at once, and a byte may stand for a thousand. */
function inSips(bytes: Uint8Array<ArrayBuffer>): ReadableStream<Uint8Array<ArrayBuffer>> {
  let offset = 0;
  return new ReadableStream({
    pull(stream) {
      if (offset >= bytes.length) return stream.close();
      stream.enqueue(bytes.subarray(offset, offset + SIP_BYTES));
      offset += SIP_BYTES;
    },
  });
}

/** Undefined if there are more than `limit`. */
async function bytesOf(stream: ReadableStream<Uint8Array<ArrayBuffer>>, limit: number) {
  const reader = stream.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > limit) {
      await reader.cancel();
      return undefined;
    }
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (character) => character.charCodeAt(0));
}
