import { expose } from 'comlink';
import { type Database, openDatabase } from '../../core/runtime/database/database.ts';
import { RunError } from '../../core/runtime/database/errors.ts';
import { EMPTY_SCHEMA } from '../../core/schema/edit.ts';
import { type Answer, type DatabaseContext, type DatabaseWorkerApi, failureOf } from './protocol.ts';

type Service = Record<string, (context: DatabaseContext, ...args: unknown[]) => unknown>;

const services = import.meta.glob<Service>('../*/database-service.ts');
let opened: Database | undefined;

function database(): Database {
  if (!opened) throw new Error('The database has not started.');
  return opened;
}

async function answer(work: () => Promise<unknown>): Promise<Answer> {
  try {
    return { value: await work() };
  } catch (error) {
    if (!(error instanceof RunError)) return { failure: failureOf(error) };
    const { kind, message, problems, parameter, databaseMessage } = error;
    return { failure: { kind, message, problems, parameter, databaseMessage } };
  }
}

expose({
  start: (files) =>
    answer(async () => {
      opened = await openDatabase({ schema: EMPTY_SCHEMA, files });
    }),
  prepare: (model) => answer(() => (model ? database().load(model) : database().reset())),
  call: (service, name, ...args) =>
    answer(async () => {
      const run = (await services[`../${service}/database-service.ts`]?.())?.[name];
      if (!run) throw new Error(`web/${service}/database-service.ts exports no ${name}`);
      return run({ database: database() }, ...args);
    }),
} satisfies DatabaseWorkerApi);
