import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { analyze } from '../../analysis/analyze.ts';
import { generateDataset } from '../../data/generate/generate.ts';
import { anySchema } from '../../data/testing.ts';
import { FUNCTIONS, OPERATORS } from '../../grammar/grammars.ts';
import { isError } from '../../problem.ts';
import { type Database, openDatabase } from '../../runtime/index.ts';
import { SAMPLES } from '../../samples/index.ts';
import { metamodelOf } from '../../schema/metamodel.ts';
import { FLEET_DATA, fleetSchema, STRATEGIES } from '../testing/fleet.ts';
import { RandomQueries } from '../testing/random-queries.ts';
import { translate } from './translate.ts';

/** `FUZZ=20 npx vitest run properties` runs twenty times as many. */
const SCALE = Number(process.env.FUZZ ?? 1);
const TIMEOUT = 120_000 * SCALE;

function statementsFor(schema, count, seed = 4) {
  const choices = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: count });
  return choices.map((stream) =>
    new RandomQueries(metamodelOf(schema), (limit) => stream.next().value % limit).statement(),
  );
}

let database: Database;
beforeAll(async () => {
  database = await openDatabase(SAMPLES.company);
});
afterAll(() => database.close());

/** The rows in a fixed order, or the count. Only the data may make it fail, by a constraint or an overflow. */
async function outcomeOf(statement, options = {}) {
  try {
    const { rows, updated } = await database.run(statement, options);
    if (updated) await database.reset();
    return rows ? rows.map((row) => JSON.stringify(row)).sort() : updated;
  } catch (error) {
    if (/^(23|22003|22001)/.test(error.code)) return undefined;
    throw new Error(`${statement}\n${error.sql ?? ''}\n${error.message}`);
  }
}

test('PostgreSQL runs generated statements, with the same result under each inheritance strategy', {
  timeout: TIMEOUT,
}, async () => {
  const statements = statementsFor(fleetSchema('joined'), 150 * SCALE);
  const first = new Map();
  for (const strategy of STRATEGIES) {
    await database.load({ schema: fleetSchema(strategy), data: FLEET_DATA });
    for (const statement of statements) {
      const outcome = await outcomeOf(statement);
      if (outcome === undefined) continue;
      if (first.has(statement)) expect(outcome, `${strategy}: ${statement}`).toEqual(first.get(statement));
      else first.set(statement, outcome);
    }
  }
  expect([...first.values()].filter((outcome) => outcome.length > 0).length).toBeGreaterThan(statements.length / 4);
});

test('generated models load, read back as they were given, and run generated statements', {
  timeout: TIMEOUT,
}, async () => {
  for (const [seed, schema] of fc.sample(anySchema, { seed: 4, numRuns: 12 * SCALE }).entries()) {
    const data = generateDataset(metamodelOf(schema), { seed, rows: 4 });
    await database.load({ schema, data });
    const snapshot = await database.snapshot();
    await database.load({ schema, data: snapshot });
    expect(await database.snapshot()).toEqual(snapshot);
    for (const [entity, rows] of Object.entries(data)) expect(snapshot[entity] ?? []).toHaveLength(rows.length);
    const valid = statementsFor(schema, 10, seed).filter(
      (statement) => !analyze(statement, { schema }).problems.some(isError),
    );
    for (const statement of valid) await outcomeOf(statement);
  }
});

const EXAMPLES = [...FUNCTIONS.values(), ...OPERATORS.values()].flatMap(({ name, example, dialects }) =>
  example ? [{ name, example, grammar: dialects?.[0] }] : [],
);

test('the example of each function runs', { timeout: TIMEOUT }, async () => {
  await database.load(SAMPLES.company);
  const refused = [];
  for (const { name, example, grammar } of EXAMPLES) {
    await database
      .run(example, { grammar })
      .catch(({ kind, message }) => refused.push(kind === 'query' ? name : message));
  }
  expect(refused).toEqual(['TABLE', 'NATURALID']);
});

test('a mutated query gives SQL or a problem, and never an exception', { timeout: TIMEOUT }, () => {
  const { schema } = SAMPLES.company;
  const seeds = [...EXAMPLES.map(({ example }) => example), ...statementsFor(schema, 100)].map((text) =>
    text.match(/'[^']*'|[\w.]+|\S/g),
  );
  const edit = fc.record({
    at: fc.nat(),
    remove: fc.nat(2),
    insert: fc.array(fc.constantFrom(...new Set(seeds.flat()), ':p', 'NULL'), { maxLength: 1 }),
  });
  const mutated = fc
    .tuple(fc.constantFrom(...seeds), fc.array(edit, { minLength: 1, maxLength: 2 }))
    .map(([tokens, edits]) =>
      edits
        .reduce((list, { at, remove, insert }) => list.toSpliced(at % list.length, remove, ...insert), tokens)
        .join(' '),
    );
  fc.assert(
    fc.property(mutated, fc.constantFrom('eclipselink', 'hibernate'), (text, grammar) => {
      // With the errors hidden, the translator also meets trees that the rules would have kept from it.
      const { translation, problems } = translate({ ...analyze(text, { schema, grammar }), problems: [] });
      expect(problems).toHaveLength(translation ? 0 : 1);
    }),
    { seed: 4, numRuns: 1000 * SCALE },
  );
});
