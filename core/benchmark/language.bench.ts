// Measures the built library, as programs get it, beside EclipseLink's Hermes parser.

import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Schema } from '../index.ts';
import { companySchema } from '../samples/company.ts';
import { buildLibrary } from './build-library.ts';
import { TYPICAL_QUERIES } from './queries.ts';
import { startHermes } from './start-hermes.ts';

const WARM_UP_MS = { ours: 2000, hermes: 15_000 };
/** A shared machine changes speed from second to second, so the contenders take short turns. */
const TURN_MS = 200;
const ROUNDS = 61;

buildLibrary();
const { analyze, parse }: typeof import('../index.ts') = await import(
  pathToFileURL(resolve('dist/library/index.js')).href
);

type Check = (query: string) => { problems: readonly unknown[] };

/** Queries a second. */
function rate(check: Check, milliseconds: number): number {
  const start = performance.now();
  let done = 0;
  while (performance.now() - start < milliseconds) {
    for (const query of TYPICAL_QUERIES) if (check(query).problems.length > 0) throw new Error(`Not clean: ${query}`);
    done += TYPICAL_QUERIES.length;
  }
  return done / ((performance.now() - start) / 1000);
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
const [small, large] = [withEntities(5), withEntities(500)];
const parsing: Check = (query) => parse(query, { grammar });
const withFew: Check = (query) => analyze(query, { grammar, schema: small });
const withMany: Check = (query) => analyze(query, { grammar, schema: large });

const hermes = await startHermes(TYPICAL_QUERIES);
await hermes?.rate(WARM_UP_MS.hermes);
for (const check of [parsing, withFew, withMany]) rate(check, WARM_UP_MS.ours);

type Round = Record<'hermes' | 'parse' | 'few' | 'many', number>;
const rounds: Round[] = [];
while (rounds.length < ROUNDS) {
  rounds.push({
    hermes: (await hermes?.rate(TURN_MS)) ?? Number.NaN,
    parse: rate(parsing, TURN_MS),
    few: rate(withFew, TURN_MS),
    many: rate(withMany, TURN_MS),
  });
}
hermes?.stop();

const median = (pick: (round: Round) => number) => rounds.map(pick).sort((a, b) => a - b)[ROUNDS >> 1] as number;
const speed = (name: keyof Round) => `${Math.round(median((round) => round[name])).toLocaleString('en')} a second`;
const ratio = (over: keyof Round, under: keyof Round) => `${median((round) => round[over] / round[under]).toFixed(2)}x`;

const length = Math.round(TYPICAL_QUERIES.join('').length / TYPICAL_QUERIES.length);
console.log(`${TYPICAL_QUERIES.length} queries of ${length} characters on average, median of ${ROUNDS} rounds:`);
console.log(`parse                  ${speed('parse')}`);
console.log(
  hermes
    ? `Hermes                 ${speed('hermes')}; parse is ${ratio('parse', 'hermes')} as fast`
    : "Hermes                 not measured: it needs a JDK and Debian's libeclipselink-java, or HERMES_JAR",
);
console.log(`analyze, 5 entities    ${speed('few')}; ${ratio('parse', 'few')} the cost of parse`);
console.log(`analyze, 500 entities  ${speed('many')}; ${ratio('few', 'many')} the cost with 5`);
