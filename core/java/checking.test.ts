import { describe, expect, it } from 'vitest';
import { analyze } from '../analysis/analyze.ts';
import { imported } from './testing.ts';

const SOURCES = [
  `package shop;
  import billing.Invoice;
  @Entity class SaleImpl implements Sale {
    enum Status { OPEN }
    @Id long id;
    Status status;
    java.time.DayOfWeek day;
    @ManyToOne Customer customer;
    @OneToMany List<Invoice> invoices;
    @Any Object subject;
    @Convert(converter = Csv.class) List<String> labels;
    @Type(type = "yes_no") boolean paid;
    @JdbcTypeCode(SqlTypes.JSON) Details details;
  }
  interface Sale {}
  class Details { String colour; }
  class Limits { static final int MOST = 5; int instance; }`,
  'package shop; @Entity class Refund extends Audited { enum Status { DUE } Status status; }',
];

async function problemsOf(query) {
  const { schema } = await imported(...SOURCES);
  return analyze(query, { schema, grammar: 'hibernate' }).problems.map(({ severity, code }) => `${severity} ${code}`);
}

describe('queries against imported sources', () => {
  it.each([
    [
      'a path through a missing entity',
      'SELECT s.customer.address.city FROM SaleImpl s JOIN s.invoices i WHERE i.total > 5',
    ],
    ['an attribute of a missing superclass', 'SELECT r.createdBy.name FROM Refund r'],
    ['an interface as entity name', 'SELECT s.id FROM shop.Sale s'],
    [
      'enums that share a name',
      'FROM SaleImpl s, Refund r WHERE s.status = shop.SaleImpl.Status.OPEN AND r.status = shop.Refund$Status.DUE',
    ],
    ['an enum of the JDK', 'FROM SaleImpl s WHERE s.day = java.time.DayOfWeek.MONDAY'],
    ['converted values', "FROM SaleImpl s WHERE s.labels LIKE '%a%' AND s.paid = 'Y' AND s.subject.id = 1"],
    [
      'a value stored as JSON',
      "FROM SaleImpl s WHERE s.details = :details OR function('json_value', s.details, 'a') = 'b'",
    ],
    ['a constant of a class', 'FROM SaleImpl s WHERE s.id < shop.Limits.MOST'],
  ])('accepts %s', async (_, query) => {
    expect(await problemsOf(query)).toEqual([]);
  });

  it('catches a misspelt attribute behind an interface', async () => {
    expect(await problemsOf('SELECT s.staus FROM shop.Sale s')).toEqual(['error unknown-attribute']);
  });
});
