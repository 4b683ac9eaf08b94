import { expect, test } from 'vitest';
import { applyEdits } from '../../../problem.ts';
import { SAMPLES } from '../../../samples/index.ts';
import { checkScript } from './check-script.ts';

const { schema } = SAMPLES.bookshop;

async function marked(script, grammar) {
  return (await checkScript(script, { schema, grammar })).map(({ start, end }) => script.slice(start, end));
}

test.each([
  ['a string', 'em.createQuery("SELECT b.titel FROM Book b");'],
  ['a string with escapes', 'em.createQuery("SELECT\\t\\u0062.titel\\nFROM Book b");'],
  ['joined strings', 'em.createQuery("SELECT b FROM Book b " +\n  "ORDER BY b.titel", Book.class);'],
  ['a text block', 'em.createQuery("""\r\n    SELECT b FROM Book b\r\n    ORDER BY b.titel""");'],
  ['a variable that is used twice', 'String q = "SELECT b.titel FROM Book b"; em.createQuery(q); em.createQuery(q);'],
])('JPQL gets its squiggle in %s', async (_, script) => expect(await marked(script)).toEqual(['titel']));

test('a query that is put together as the script runs is left alone', async () => {
  expect(await marked('String q = "SELECT b FROM Book b WHERE"; q += " b.id = 1"; em.createQuery(q);')).toEqual([]);
  expect(await marked('for (String s : List.of("b")) em.createQuery("SELECT " + s + " FROM Book b");')).toEqual([]);
});

test('the grammar decides', async () => {
  const script = 'em.createQuery("SELECT b FROM Book b LIMIT 1");';
  expect(await marked(script)).not.toEqual([]);
  expect(await marked(script, 'hibernate')).toEqual([]);
});

test('a fix edits the literal', async () => {
  const script = 'em.createQuery("SELECT b.titel FROM Book b");';
  const [{ fixes }] = await checkScript(script, { schema });
  expect(applyEdits(script, fixes[0].edits)).toBe('em.createQuery("SELECT b.title FROM Book b");');
});

test('each statement that the Lab cannot run is marked at its fault', async () => {
  const script = 'Book b = new Book();\nb.setTitel("x");\nBok c = null;\nc = b;\nb.title = "x";\nvar g = Genre.POEM;';
  expect(await marked(script)).toEqual(['setTitel', 'Bok', 'title', 'Genre.POEM']);
});
