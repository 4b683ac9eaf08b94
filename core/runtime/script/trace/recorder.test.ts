import { expect, test } from 'vitest';
import { SAMPLES } from '../../../samples/index.ts';
import { expand, labOn } from '../testing.ts';
import { MAX_RECORDED_STEPS, traceScript } from './recorder.ts';

const { database } = labOn(SAMPLES.bookshop);

const stepsOf = async (...lines) => (await traceScript(database(), expand(lines.join('\n')))).steps;
const entitiesIn = (step) => [...step.managers.flatMap(({ entities }) => entities), ...step.unmanaged];
const named = (step, name) => entitiesIn(step).find(({ names }) => names.includes(name));
const field = (step, name, attribute) => named(step, name).fields.find((each) => each.name === attribute);

test('an entity goes through its four states', async () => {
  const steps = await stepsOf(
    'Author a = new Author();',
    'a.setName("A");',
    'begin;',
    'em.persist(a);',
    'commit;',
    'em.remove(a);',
    'em.clear();',
  );
  expect(steps.map((step) => named(step, 'a').state)).toEqual([
    'new',
    'new',
    'new',
    'managed',
    'managed',
    'removed',
    'detached',
  ]);
  expect(steps.map(({ managers }) => managers[0].pending.map(({ kind }) => kind).join())).toEqual([
    '',
    '',
    '',
    'INSERT',
    '',
    'DELETE',
    '',
  ]);
  expect(steps.map(({ statementCount }) => statementCount).slice(0, 5)).toEqual([0, 0, 0, 1, 2]);
});

test('a field is shown beside what the database really holds', async () => {
  const steps = await stepsOf(
    'begin; Customer c = em.find(Customer.class, 1L);',
    'c.setCredit(1);',
    `em.createQuery("UPDATE Customer c SET c.name = 'B'").executeUpdate();`,
    'em.detach(c);',
  );
  expect(field(steps[2], 'c', 'credit')).toEqual({ name: 'credit', value: '1', database: '25', status: 'dirty' });
  expect(field(steps[3], 'c', 'credit')).toEqual({ name: 'credit', value: '1', database: '1' });
  expect(field(steps[3], 'c', 'name')).toEqual({ name: 'name', value: '"Anna"', database: '"B"', status: 'stale' });
  expect(field(steps[4], 'c', 'name').status).toBe('differs');
});

test('cascades and orphans are pending before the flush finds them', async () => {
  const steps = await stepsOf('Order o = em.find(Order.class, 1L);', 'o.getLines().set(0, new OrderLine());');
  expect(field(steps[0], 'o', 'lines').status).toBe('lazy');
  expect(steps[1].managers[0].pending).toEqual([
    { kind: 'INSERT', subject: 'new OrderLine', detail: 'by cascade' },
    { kind: 'DELETE', subject: 'OrderLine#1', detail: 'as an orphan' },
  ]);
});

test('the later turns of a loop are one step', async () => {
  const steps = await stepsOf('for (int i = 0; i < 1000; i++)', '  print(i);');
  expect(steps).toHaveLength(18);
  expect(steps.at(-1)).toMatchObject({ line: 1, turns: 992, outputCount: 1000 });
});

test('a run with too many steps still has its end', async () => {
  const loop = (name) => `for (int ${name} = 0; ${name} < 8; ${name}++)`;
  const steps = await stepsOf(`${loop('i')} ${loop('j')} ${loop('k')} print(k);`, 'em.flush();');
  expect(steps).toHaveLength(MAX_RECORDED_STEPS);
  expect(steps.at(-1)).toMatchObject({
    line: 2,
    outputCount: 512,
    thrown: { type: 'TransactionRequiredException', caught: false },
  });
});

test('an exception stands at the step that threw it, caught or not', async () => {
  const steps = await stepsOf(
    'try { em.flush(); }',
    'catch (Exception e) { throw new IllegalStateException("x"); }',
    'finally { print(1); }',
  );
  expect(steps.map(({ line, thrown }) => [line, thrown?.caught])).toEqual([
    [1, true],
    [2, false],
    [3, undefined],
  ]);
  expect(steps[0].thrown.explanation).toContain('begin()');
});

test('a script that cannot be read has one step, at its fault', async () => {
  expect(await stepsOf('print(1);', 'nope();')).toMatchObject([{ line: 2, outputCount: 0, thrown: { caught: false } }]);
});

test('looking at the database harms no transaction', async () => {
  const { output, thrown } = await traceScript(
    database(),
    expand(
      'begin; Review r = em.find(Review.class, 1L); em.createNativeQuery("DROP TABLE reviews").executeUpdate(); commit; print("done");',
    ),
  );
  expect({ output, thrown }).toEqual({ output: ['done'], thrown: undefined });
});
