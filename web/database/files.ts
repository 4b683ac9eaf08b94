import { readDataFolder } from '../../core/runtime/database/data-folder.ts';
import type { DatabaseFiles } from './protocol.ts';

const SERVER = new URL('../../node_modules/@electric-sql/pglite/dist/pglite.wasm', import.meta.url);
const INITDB = new URL('../../node_modules/@electric-sql/pglite/dist/initdb.wasm', import.meta.url);
const BUNDLE = new URL('../../node_modules/@electric-sql/pglite/dist/pglite.data', import.meta.url);

/** About the size of the three files. Content-Length is no help, since it counts compressed bytes. */
const EXPECTED_BYTES = 16_100_000;
/** A download that brings nothing for this long has failed. */
const STALL_LIMIT_MS = 60_000;

/** The page downloads and compiles PostgreSQL, and keeps it, so that a new worker starts at once and needs no network. */
export async function downloadDatabase(onProgress: (share: number) => void): Promise<DatabaseFiles> {
  const controller = new AbortController();
  const watch = () => setTimeout(() => controller.abort(new Error('The download has stalled.')), STALL_LIMIT_MS);
  let watchdog = watch();
  let received = 0;
  const open = (url: URL) =>
    fetchCounting(url, controller.signal, (bytes) => {
      clearTimeout(watchdog);
      watchdog = watch();
      received += bytes;
      onProgress(Math.min(received / EXPECTED_BYTES, 1));
    });
  try {
    const [pgliteWasmModule, initdbWasmModule, fsBundle, loadDataDir] = await Promise.all([
      WebAssembly.compileStreaming(open(SERVER)),
      WebAssembly.compileStreaming(open(INITDB)),
      open(BUNDLE).then(async (response) => new Blob([await response.arrayBuffer()])),
      readDataFolder(),
    ]);
    return { pgliteWasmModule, initdbWasmModule, fsBundle, loadDataDir };
  } finally {
    controller.abort();
    clearTimeout(watchdog);
  }
}

/** The response is marked as WebAssembly, which not every static host does, and without which it is not compiled. */
async function fetchCounting(url: URL, signal: AbortSignal, onBytes: (count: number) => void): Promise<Response> {
  const { ok, status, body } = await fetch(url, { signal });
  if (!ok || !body) throw new Error(`The server answered ${status} for ${url.pathname}.`);
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      onBytes(chunk.length);
      stream.enqueue(chunk);
    },
  });
  return new Response(body.pipeThrough(counter), { headers: { 'Content-Type': 'application/wasm' } });
}
