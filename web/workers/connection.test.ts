import { expose } from 'comlink';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { Connection, WorkerDied } from './connection.ts';

/** A connection to the other end of a channel, which answers calls as given. */
function connectTo(call) {
  const { port1, port2 } = new MessageChannel();
  const schemas = new Map();
  const keepSchema = vi.fn((id, schema) => void schemas.set(id, schema));
  expose({ keepSchema, dropSchema: (id) => schemas.delete(id), holdLock: () => new Promise(() => {}), call }, port2);
  const worker = Object.assign(port1, { terminate: vi.fn() });
  const onDeath = vi.fn();
  onTestFinished(() => port1.close());
  return { connection: new Connection(worker, onDeath), worker, onDeath, schemas, keepSchema };
}

const schemaNamed = (name) => ({ version: 1, entities: [{ name, attributes: [] }] });

afterEach(() => vi.useRealTimers());

test('sends a schema once, however often it is used', async () => {
  const { connection, schemas, keepSchema } = connectTo((_, __, { schemaId }) => schemas.get(schemaId));
  const schema = schemaNamed('Cat');
  for (let count = 0; count < 3; count++) expect(await connection.call('a', 'b', { schema }, [])).toEqual(schema);
  expect(keepSchema).toHaveBeenCalledTimes(1);
});

test('has the worker forget old schemas, and sends one again when it comes back', async () => {
  const { connection, schemas } = connectTo((_, __, { schemaId }) => schemas.get(schemaId));
  const all = Array.from({ length: 20 }, (_, index) => schemaNamed(`Cat${index}`));
  for (const schema of [...all, all[0]]) expect(await connection.call('a', 'b', { schema }, [])).toEqual(schema);
  expect(schemas.size).toBe(4);
});

test('passes on what a service throws, and lives on', async () => {
  const { connection, onDeath } = connectTo(() => Promise.reject(new Error('Too large')));
  await expect(connection.call('a', 'b', {}, [])).rejects.toThrow('Too large');
  expect(onDeath).not.toHaveBeenCalled();
});

test('fails the waiting calls when the worker fails', async () => {
  const { connection, worker, onDeath } = connectTo(() => new Promise(() => {}));
  const answer = connection.call('a', 'b', {}, []);
  worker.dispatchEvent(new Event('error'));
  worker.dispatchEvent(new Event('error'));
  await expect(answer).rejects.toThrow(WorkerDied);
  expect(worker.terminate).toHaveBeenCalled();
  expect(onDeath).toHaveBeenCalledTimes(1);
});

test('ends a silent worker, but not one that reports progress', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  let started = () => {};
  const { connection, onDeath } = connectTo((_, __, ___, report) => new Promise(() => started({ report })));
  const answer = connection.call('a', 'b', {}, [() => {}]);
  const { report } = await new Promise((resolve) => {
    started = resolve;
  });
  vi.advanceTimersByTime(20_000);
  await report();
  vi.advanceTimersByTime(20_000);
  expect(onDeath).not.toHaveBeenCalled();
  vi.advanceTimersByTime(20_000);
  await expect(answer).rejects.toThrow('stopped answering');
});
