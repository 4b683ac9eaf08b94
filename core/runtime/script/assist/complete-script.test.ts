import { expect, test } from 'vitest';
import { applyEdits } from '../../../problem.ts';
import { SAMPLES } from '../../../samples/index.ts';
import { completeScript } from './complete-script.ts';

const { schema } = SAMPLES.bookshop;
const offers = (marked) => completeScript(marked.replace('|', ''), marked.indexOf('|'), { schema });

test.each([
  ['em.|', 'persist', 'begin'],
  ['em.getTransaction().be|', 'begin', 'persist'],
  ['Ebook b = null; b.|', 'setTitle', 'getMinutes'],
  ['em.find(Order.class, 1L).getCustomer().|', 'getEmail', 'getLines'],
  ['var o = em.find(Order.class, 1L); for (var l : o.getLines()) l.|', 'getQuantity', 'size'],
  ['List<Book> all = null; all.get(0).|', 'getIsbn', 'size'],
  ['em.createQuery("(", Author.class).setMaxResults(1).getSingleResult().|', 'getCountry', 'getIsbn'],
  ['Genre.|', 'POETRY', 'name'],
  ['System.out.|', 'println', 'out'],
  ['Book book = null; em.remove(b|', 'book', 'remove'],
  ['em.createQuery("SELECT b.| FROM Book b");', 'title', 'getTitle'],
])('%s offers %s and not %s', (marked, offered, absent) => {
  const labels = offers(marked).map(({ label }) => label);
  expect(labels).toContain(offered);
  expect(labels).not.toContain(absent);
});

test.each(['// em.|', 'System.out.println("em.|");', 'var a = a.b; a.|', 'unknown.|'])(
  '%s offers nothing',
  (marked) => {
    expect(offers(marked)).toEqual([]);
  },
);

test('a completion in a text block replaces what was typed', () => {
  const marked = 'em.createQuery("""\n    SELECT b\n    FROM Bo|""");';
  const offer = offers(marked).find(({ label }) => label === 'Book');
  expect(applyEdits(marked.replace('|', ''), [offer])).toMatch(/\n {4}FROM Book( b)?"""/);
});
