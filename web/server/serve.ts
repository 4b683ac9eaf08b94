import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import sirv from 'sirv';
import { CONTENT_SECURITY_POLICY } from '../offline/policy.ts';

interface ServeOptions {
  readonly folder: string;
  readonly host: string;
  /** 0 takes any free port. */
  readonly port: number;
}

/** The names of assets hold a hash of their content. Everything else is asked for again, and answered by its ETag. */
function setHeaders(response: ServerResponse, path: string): void {
  response.setHeader('Cache-Control', path.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache');
  response.setHeader('X-Content-Type-Options', 'nosniff');
  // The pages carry it too, but only a header reaches workers.
  response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
  // A demo in a sandboxed frame has no origin, so even its own files are foreign to it.
  response.setHeader('Access-Control-Allow-Origin', '*');
}

function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', Allow: 'GET, HEAD' }).end(message);
}

/** Serves a built site, and resolves once it is listening. */
export async function serve({ folder, host, port }: ServeOptions): Promise<Server> {
  // With `dev`, sirv looks for a file when it is asked for, so a new build may replace the site under a running server.
  const files = sirv(folder, { dev: true, gzip: true, etag: true, setHeaders });
  const server = createServer((request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(response, 405, 'Method not allowed');
    // The site needs no ranges, and sirv throws on one that runs backwards.
    request.headers.range = undefined;
    files(request, response, () => refuse(response, 404, 'Not found'));
  });
  await once(server.listen(port, host), 'listening');
  return server;
}

export function urlOf(server: Server): string {
  const bound = server.address();
  if (bound === null || typeof bound === 'string') throw new Error('The server is not listening on a port.');
  return `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}/`;
}
