import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAMPLES } from '../../samples/index.ts';
import { checkScript } from './assist/check-script.ts';
import { expand, labOn } from './testing.ts';
import { traceScript } from './trace/recorder.ts';

const { database } = labOn(SAMPLES.bookshop);

/** `FUZZ_RUNS=20000 npx vitest run script/fuzz` runs it at length. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 300);

const SEEDS = [
  'int[] a = {1, 2}; long t = 0L; for (int i : a) t += i * 3 / 2 << 1; print(t > 1 ? (char) t : 1.5);',
  'var m = new HashMap<String, Integer>(); m.merge("a", 1, Integer::sum); for (var e : m.entrySet()) print(e.getKey() + m);',
  'var s = "a,b".split(","); print(String.format("%5s %.2f", s[0].repeat(2), new BigDecimal("1.5").pow(2).setScale(3)));',
  'var d = LocalDate.of(2024, 1, 31).plusDays(9); print(switch (d.getMonth()) { case MAY -> 1; default -> d.withYear(3); });',
  'print(List.of(3, 1).stream().sorted((a, b) -> a - b).map(x -> x + 1).collect(Collectors.groupingBy(x -> x)));',
  'begin; var c = new Customer(); c.setName("a"); em.persist(c); var o = em.find(Order.class, 1L); o.setCustomer(c); commit; print(o);',
  'var o = em.find(Order.class, 1L); var l = o.getLines(); l.add(new OrderLine()); l.remove(0); em.clear(); begin; em.merge(o); em.flush();',
  'begin; var b = em.getReference(Book.class, 5L); b.getTags().add("x"); em.lock(b, LockModeType.WRITE); em.remove(b); em.refresh(b);',
  'var q = em.createQuery("SELECT b FROM Book b WHERE b.id IN :i", Book.class); print(q.setParameter("i", List.of(1L)).setMaxResults(1).getResultList());',
  'begin; try { em.createNativeQuery("SELECT ?").setParameter(1, 2).getSingleResult(); } catch (Exception e) { print(e); } finally { em.close(); }',
].map((script) => expand(script).match(/"[^"]*"|[\w.]*\d\w*|\w+|->|::|<<|\+=|\S/g));

const VALUES = [
  'null',
  '-1',
  '0',
  '2147483647',
  '9223372036854775807L',
  '1e308',
  "'x'",
  '""',
  '"\\0"',
  'true',
  'em',
  'new Object()',
  'new int[0]',
  'List.of()',
  'new Book()',
];
const TOKENS = [...new Set(SEEDS.flat())];

const mutation = fc.record({
  at: fc.nat(),
  count: fc.nat(1),
  token: fc.option(fc.constantFrom(...TOKENS)),
  value: fc.option(fc.constantFrom(...VALUES), { freq: 4 }),
});

/** Most mutations swap a literal or a variable for another value, since few others leave Java that runs. */
function mutate(tokens, { at, count, token, value }) {
  const operands = [...tokens.keys()].filter(
    (index) => /^(["\d]|\w$)/.test(tokens[index]) && tokens[index - 1] !== 'var',
  );
  if (value && operands.length > 0) return tokens.with(operands[at % operands.length], value);
  return tokens.toSpliced(at % tokens.length, count, ...(token ? [token] : []));
}

test(
  'a mutated script ends in output, a Java exception or a message, and never in a crash',
  async () => {
    const scripts = fc
      .tuple(fc.constantFrom(...SEEDS), fc.array(mutation, { minLength: 1, maxLength: 2 }))
      .map(([tokens, mutations]) => mutations.reduce(mutate, tokens).join(' '));
    let ran = 0;
    for (const script of fc.sample(scripts, { seed: 7, numRuns: RUNS })) {
      const crash = (error) => expect.fail(`${script}\n${error.stack}`);
      const problems = await checkScript(script, SAMPLES.bookshop).catch(crash);
      for (const { start, end } of problems)
        expect(start >= 0 && start <= end && end <= script.length, script).toBe(true);
      const { thrown, steps } = await traceScript(database(), script).catch(crash);
      expect(thrown?.types[0], script).not.toBe('StackOverflowError');
      if (steps.length > 1) ran++;
    }
    expect(ran).toBeGreaterThan(RUNS / 3);
  },
  RUNS * 500,
);
