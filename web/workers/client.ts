import { getWorkspace } from '../store/workspace.ts';
import { Connection } from './connection.ts';
import type { ServiceContext } from './context.ts';
import type { LanguageOptions } from './protocol.ts';

type Client<Service> = {
  readonly [Name in keyof Service]: Service[Name] extends (context: ServiceContext, ...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

let connection: Connection | undefined;

/** Starts the worker when it is first needed, and again after it has died. */
function connect(): Connection {
  connection ??= new Connection(
    new Worker(new URL('./language.worker.ts', import.meta.url), { type: 'module', name: 'language' }),
    () => {
      connection = undefined;
    },
  );
  return connection;
}

/**
 * The page's side of `web/<folder>/service.ts`, which runs in the language worker and loads on first use:
 *
 *     const assist = languageService<typeof import('./service.ts')>('assist');
 *     await assist().complete(text, offset);         // under the workspace's grammar and schema
 *     await assist(options).complete(text, offset);  // under others
 *
 * Arguments and results are plain data, except that an argument may be a callback.
 */
export function languageService<Service>(
  folder: string,
  onFailure?: (error: unknown) => never,
): (options?: LanguageOptions) => Client<Service> {
  return (options = getWorkspace()) =>
    new Proxy({} as Client<Service>, {
      get:
        (_, name: string) =>
        (...args: unknown[]) =>
          connect().call(folder, name, options, args).catch(onFailure),
    });
}
