// How long a script takes: the interpreter alone, and thousands of entities with and without recording the steps.
import { SAMPLES } from '../../samples/index.ts';
import { openDatabase } from '../database/database.ts';
import { runScript } from './run-script.ts';
import { traceScript } from './trace/recorder.ts';

const ROWS = 2000;

const ONE_BY_ONE = `
  em.getTransaction().begin();
  em.createNativeQuery("INSERT INTO authors (name, version) SELECT 'A', 0 FROM generate_series(6, ${ROWS})").executeUpdate();
  for (Author a : em.createQuery("SELECT a FROM Author a", Author.class).getResultList()) a.setCountry("Peru");
  em.getTransaction().commit();`;

const database = await openDatabase(SAMPLES.bookshop);

async function measure(title: string, run: () => Promise<unknown>): Promise<void> {
  const times: number[] = [];
  for (let round = 0; round < 3; round++) {
    await database.reset();
    const start = performance.now();
    await run();
    times.push(performance.now() - start);
  }
  console.log(`${title}: ${Math.round(times.sort((a, b) => a - b)[1] ?? 0)} ms (median of 3)`);
}

await measure('An endless loop, to the step limit', () => runScript(database, 'int i = 0; while (true) i++;'));
await measure(`Load and update ${ROWS} entities`, () => runScript(database, ONE_BY_ONE));
await measure('The same, recording each step', () => traceScript(database, ONE_BY_ONE));
await database.close();
