import { expose } from 'comlink';
import type { Schema } from '../../core/schema/format.ts';
import * as checking from '../problems/service.ts';
import { contextOf, type ServiceContext } from './context.ts';
import type { WorkerApi } from './protocol.ts';

type Service = Record<string, (context: ServiceContext, ...args: unknown[]) => unknown>;

const services = import.meta.glob<Service>(['../*/service.ts', '!../problems/service.ts']);
// Checking is the first thing asked for, so it does not wait for a file of its own.
services['../problems/service.ts'] = async () => checking as Service;
const schemas = new Map<number | undefined, Schema>();

expose({
  holdLock: (name) =>
    new Promise((held, refused) => {
      navigator.locks.request(name, () => new Promise(() => held())).catch(refused);
    }),
  keepSchema: (id, schema) => void schemas.set(id, schema),
  dropSchema: (id) => void schemas.delete(id),
  async call(service, name, { schemaId, ...options }, ...args) {
    const context = contextOf({ ...options, schema: schemas.get(schemaId) });
    const run = (await services[`../${service}/service.ts`]?.())?.[name];
    if (!run) throw new Error(`web/${service}/service.ts exports no ${name}`);
    return run(context, ...args);
  },
} satisfies WorkerApi);
