// Starting and querying through this library, beside PGlite on its own. Rounds alternate, and the median counts.
import { PGlite } from '@electric-sql/pglite';
import type { Dataset } from '../../data/dataset.ts';
import { companyData, companySchema } from '../../samples/company.ts';
import { readDataFolder } from './data-folder.ts';
import { engineOf, openDatabase } from './database.ts';
import { makeDataFolder } from './make-data-folder.ts';

/** Does the work that is timed, and returns what to do afterwards. */
type Contender = () => Promise<(() => Promise<void>) | undefined>;

async function compare(
  title: string,
  target: number,
  rounds: number,
  ours: Contender,
  theirs: Contender,
): Promise<void> {
  const times: [number[], number[]] = [[], []];
  // The first round compiles and warms up, and is not counted.
  for (let round = 0; round <= rounds; round++) {
    for (const at of round % 2 === 0 ? ([0, 1] as const) : ([1, 0] as const)) {
      globalThis.gc?.();
      const start = performance.now();
      const finish = await (at === 0 ? ours : theirs)();
      if (round > 0) times[at].push(performance.now() - start);
      await finish?.();
    }
  }
  const [own = 0, other = 0] = times.map((list) => list.sort((a, b) => a - b)[list.length >> 1] ?? 0);
  console.log(
    `${title}: ${own.toFixed(0)} ms against ${other.toFixed(0)} ms, ${(own / other).toFixed(2)}x (target ${target}x)`,
  );
}

async function firstRows(title: string, readFolder: () => Promise<Blob | undefined>): Promise<void> {
  const ours: Contender = async () => {
    const database = await openDatabase({ schema: companySchema, data: companyData });
    await database.run('SELECT e FROM Employee e');
    return () => database.close();
  };
  await compare(title, 1.3, 7, ours, async () => {
    const pglite = await PGlite.create({ loadDataDir: await readFolder() });
    await pglite.query('SELECT 1');
    return () => pglite.close();
  });
}

async function plainDump(): Promise<Blob> {
  const pglite = await PGlite.create();
  const dump = await pglite.dumpDataDir('gzip');
  await pglite.close();
  return dump;
}

function largeCompany(employees: number): Dataset {
  const Department = Array.from({ length: 100 }, (_, at) => ({ id: at + 1, name: `Department ${at}` }));
  const Employee = Array.from({ length: employees }, (_, at) => ({
    id: at + 1,
    name: `Employee ${at}`,
    age: 20 + (at % 45),
    salary: 30_000 + ((at * 7919) % 60_000),
    department: 1 + (at % 100),
  }));
  return { Department, Employee };
}

async function joinWithGrouping(): Promise<void> {
  const database = await openDatabase({ schema: companySchema });
  const data = largeCompany(100_000);
  const start = performance.now();
  await database.load({ schema: companySchema, data });
  console.log(`Checking and loading 100,000 rows: ${(performance.now() - start).toFixed(0)} ms`);

  const jpql =
    'SELECT d.name, COUNT(e), AVG(e.salary) FROM Employee e JOIN e.department d WHERE e.age > 25 GROUP BY d.name';
  const sql = `select d.name, count(*), avg(e.salary) from employees e join departments d on d.id = e.department_id
    where e.age > 25 group by d.name`;
  await compare(
    'A join with grouping over 100,000 rows, against hand-written SQL',
    1.2,
    21,
    async () => void (await database.run(jpql)),
    async () => void (await engineOf(database).use(({ connection }) => connection.query(sql))),
  );
  await database.close();
}

await makeDataFolder();
const dump = await plainDump();
await firstRows('First rows, against bare PGlite from its own dumped data folder', async () => dump);
await firstRows('First rows, against bare PGlite from our trimmed data folder', readDataFolder);
await joinWithGrouping();
