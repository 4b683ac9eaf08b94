// Measures the built library, as programs get it, beside EclipseLink's Hermes parser.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Schema } from '../index.ts';
import { companySchema } from '../samples/company.ts';
import { TYPICAL_QUERIES } from './queries.ts';

const HERMES_JAR = process.env.HERMES_JAR ?? '/usr/share/java/org.eclipse.persistence.jpa.jpql.jar';
const HERMES_WARM_UP_SECONDS = 15;
const ROUNDS = 7;

execFileSync('npm', ['run', '--silent', 'build', '--', 'library', '--if-stale'], { stdio: 'inherit' });
const { analyze, parse }: typeof import('../index.ts') = await import(
  pathToFileURL(resolve('dist/library/index.js')).href
);

const median = (values: readonly number[]) => values.toSorted((a, b) => a - b)[values.length >> 1] as number;
const whole = (value: number) => Math.round(value).toLocaleString('en');

/** Queries a second, over one second. */
function rate(check: (query: string) => { problems: readonly unknown[] }): number {
  const start = performance.now();
  let done = 0;
  while (performance.now() - start < 1000) {
    for (const query of TYPICAL_QUERIES) if (check(query).problems.length > 0) throw new Error(`Not clean: ${query}`);
    done += TYPICAL_QUERIES.length;
  }
  return done / ((performance.now() - start) / 1000);
}

function hermesRate(): number | undefined {
  if (!existsSync(HERMES_JAR)) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'jpql-'));
  try {
    const file = join(folder, 'queries.txt');
    writeFileSync(file, TYPICAL_QUERIES.join('\n'));
    const args = [
      '-cp',
      HERMES_JAR,
      'core/benchmark/Hermes.java',
      file,
      String(HERMES_WARM_UP_SECONDS),
      String(ROUNDS),
    ];
    const [faulty, ...rates] = execFileSync('java', args, { encoding: 'utf8' }).trim().split('\n').map(Number);
    if (faulty !== 0) throw new Error(`Hermes finds problems in ${faulty} of the queries.`);
    return median(rates);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function withEntities(count: number): Schema {
  const [model] = companySchema.entities;
  const copies = Array.from({ length: count - companySchema.entities.length }, (_, index) => ({
    attributes: model?.attributes ?? [],
    name: `Copy${index}`,
  }));
  return { ...companySchema, entities: [...companySchema.entities, ...copies] };
}

const grammar = 'jpa-2.1';
const [small, large] = [
  { grammar, schema: withEntities(5) },
  { grammar, schema: withEntities(500) },
] as const;
const checks = [
  (query: string) => parse(query, { grammar }),
  (query: string) => analyze(query, small),
  (query: string) => analyze(query, large),
];
// The first two rounds warm up. The checks take turns, so that a busy moment touches them all alike.
const rounds = Array.from({ length: 2 + ROUNDS }, () => checks.map(rate)).slice(2);
const [parsing = 0, withFew = 0, withMany = 0] = checks.map((_, index) =>
  median(rounds.map((round) => round[index] as number)),
);
const hermes = hermesRate();

const length = TYPICAL_QUERIES.join('').length / TYPICAL_QUERIES.length;
console.log(`${TYPICAL_QUERIES.length} queries of ${whole(length)} characters on average, median of ${ROUNDS} rounds:`);
console.log(`parse                  ${whole(parsing)} a second`);
console.log(
  hermes
    ? `Hermes                 ${whole(hermes)} a second; parse is ${(parsing / hermes).toFixed(2)}x as fast`
    : "Hermes                 not measured: it needs a JDK and Debian's libeclipselink-java, or HERMES_JAR",
);
console.log(`analyze, 5 entities    ${whole(withFew)} a second; ${(parsing / withFew).toFixed(2)}x the cost of parse`);
console.log(`analyze, 500 entities  ${whole(withMany)} a second; ${(withFew / withMany).toFixed(2)}x the cost with 5`);
