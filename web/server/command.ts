import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf } from '../ui/messageOf.ts';
import { serve, urlOf } from './serve.ts';

const DEFAULT_PORT = '7878';
const DEFAULT_HOST = '127.0.0.1';
const MAX_PORT = 65_535;

const HELP = `Serves JPQL Playground on this machine.

Usage: jpql-playground [options]

  -p, --port <number>   The port; 0 takes any free one. Default: $PORT, or ${DEFAULT_PORT}
      --host <address>  The address to listen on. Default: ${DEFAULT_HOST}, this machine only
  -h, --help            Show this help`;

export interface Outcome {
  readonly message: string;
  readonly exitCode: number;
  readonly server?: Server;
}

function readOptions(args: readonly string[]) {
  const { values } = parseArgs({
    args: [...args],
    options: {
      port: { type: 'string', short: 'p', default: process.env.PORT || DEFAULT_PORT },
      host: { type: 'string', default: DEFAULT_HOST },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const { port, host, help } = values;
  if (!/^\d+$/.test(port) || Number(port) > MAX_PORT) {
    throw new Error(`The port must be a number from 0 to ${MAX_PORT}, not "${port}".`);
  }
  // Node would take an empty host for every address.
  if (host.trim() === '') throw new Error('The host must not be empty.');
  return { port: Number(port), host, help };
}

function explain(error: unknown, host: string, port: number): string {
  switch (error instanceof Error && 'code' in error ? error.code : undefined) {
    case 'EADDRINUSE':
      return `Port ${port} on ${host} is already in use. Choose another with --port, or any free one with --port 0.`;
    case 'EACCES':
      return `You are not allowed to listen on port ${port}. Choose one above 1023 with --port.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `${host} is not an address of this machine. Choose another with --host.`;
    default:
      return messageOf(error);
  }
}

/** Does what the command line asks, with the site in `folder`. */
export async function runCommand(args: readonly string[], folder: string): Promise<Outcome> {
  let options: ReturnType<typeof readOptions>;
  try {
    options = readOptions(args);
  } catch (error) {
    return { message: `${messageOf(error)}\n\n${HELP}`, exitCode: 2 };
  }
  const { help, host, port } = options;
  if (help) return { message: HELP, exitCode: 0 };
  if (!existsSync(join(folder, 'index.html'))) {
    return { message: `There is no site in ${folder}. Build it with "npm run build".`, exitCode: 1 };
  }
  try {
    const server = await serve({ folder, host, port });
    return { message: `JPQL Playground is at ${urlOf(server)}\nPress Ctrl+C to stop it.`, exitCode: 0, server };
  } catch (error) {
    return { message: explain(error, host, port), exitCode: 1 };
  }
}
