import fc from 'fast-check';
import { expect, test } from 'vitest';
import { metamodelOf } from '../../../schema/metamodel.ts';
import { JavaException, LabError } from '../../persistence/exceptions.ts';
import { classOf, OBJECT, stateOf } from '../language/classes.ts';
import { char, double, int, long } from '../language/numbers.ts';
import { box, keyOf, textOf } from '../language/objects.ts';
import { callOverload } from '../language/overloads.ts';
import { LAMBDA } from '../language/parameters.ts';
import { classPathOf } from '../read-for-model.ts';

const ROUNDS = Number(process.env.FUZZ_RUNS ?? 300) / 100;
const KEPT_OF_A_CLASS = 16;

const SEEDS = [
  ...[
    null,
    true,
    '',
    'a',
    '12',
    '-1.5e3',
    '(',
    '%s %5.2f %',
    '2024-02-29',
    '2024-02-29T10:15',
    '10:15',
    'PT1H',
    char(97),
  ],
  ...[0, 1, 2, 12, -1, 2024, 2 ** 31 - 1, -(2 ** 31)].map(int),
  ...[long(2n ** 63n - 1n), long(-(2n ** 63n)), double(0.5), double(Number.NaN), double(1e308), double(-1 / 0)],
  ...[null, true, int(1), 'a'].map((result) => LAMBDA.wrap(() => result)),
  LAMBDA.wrap((value = null) => value),
];

/** Results join the pool, so that after a round there are dates, streams and collections to call methods on. */
test('every method of the library takes any arguments of its types without a crash', async () => {
  const path = classPathOf(metamodelOf({ version: 1, entities: [] }));
  const classes = new Set(
    path
      .simpleNames()
      .map((name) => path.find(name))
      .filter((type) => !type.qualifiedName.startsWith('jakarta')),
  );
  const pool = [...SEEDS, ...[...classes].flatMap((type) => [...type.constants.values()].slice(0, 3))];
  const random = fc.sample(fc.noBias(fc.nat()), { seed: 7, numRuns: 9973 });
  let drawn = 0;
  const pick = (values) => values[random[drawn++ % random.length] % values.length];
  const crashes = new Set();
  let returned = 0;

  async function call(title, method, receiverClass) {
    const receiver =
      receiverClass && pick(pool.filter((value) => value !== null && classOf(value).isSubclassOf(receiverClass)));
    const args = method.parameters.map(
      (parameter) => pick(pool.filter((value) => parameter.accepts(value, true))) ?? null,
    );
    if (receiverClass && receiver === undefined) return;
    const self = !receiverClass ? [] : [receiverClass === OBJECT ? box(receiver) : stateOf(receiver)];
    try {
      const result = await callOverload(title, [method], args, self);
      const text = await textOf(result);
      if (
        /undefined|\[object/.test(text + keyOf(result)) ||
        (/^java\.time/.test(classOf(result ?? '').qualifiedName) && /NaN/.test(text))
      )
        crashes.add(`${title} gives ${text.slice(0, 60)}`);
      returned++;
      const alike = pool.filter((value) => value !== null && result !== null && classOf(value) === classOf(result));
      if (result !== null && text.length < 200 && alike.length < KEPT_OF_A_CLASS) pool.push(result);
    } catch (error) {
      const isSelfContaining = /call stack/.test(error.message);
      if (!(error instanceof JavaException || error instanceof LabError || isSelfContaining))
        crashes.add(`${title}: ${error}`);
    }
  }

  for (let round = 0; round < ROUNDS; round++) {
    for (const type of classes) {
      for (const method of type.constructors) await call(`new ${type.name}`, method);
      for (const [name, overloads] of type.statics)
        for (const method of overloads) await call(`${type.name}.${name}`, method);
      for (const [name, overloads] of type.methods)
        for (const method of overloads) await call(`${type.name}.${name}`, method, type);
    }
  }
  expect([...crashes]).toEqual([]);
  expect(returned).toBeGreaterThan(ROUNDS * 400);
});
