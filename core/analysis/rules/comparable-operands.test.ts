import { expect, test } from 'vitest';
import { firstFixed, reports, select, valid, where } from '../testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('like types compare', () => {
  valid(where("e.age < e.salary AND e.hired < e.lastLogin AND e.manager = e AND e.name BETWEEN 'A' AND :z"));
  valid('SELECT p FROM Project p, LargeProject l WHERE p = l');
});

test('unlike types do not', () => {
  reports(where('«e.name = e.age»'), 'type-mismatch');
  reports(where('«e.manager = e.department»'), 'type-mismatch');
  reports(where("e.age BETWEEN 1 AND «'z'»"), 'type-mismatch');
  reports(where("e.age IN (1, «'2'»)"), 'type-mismatch', { fixed: where('e.age IN (1, 2)') });
  reports(where('«e.age > ALL (SELECT d.name FROM Department d)»'), 'type-mismatch');
  reports(where('«e.name MEMBER OF e.projects»'), 'type-mismatch');
});

test('the alternatives of CASE and COALESCE share a type', () => {
  reports(select("COALESCE(e.rating, «'none'»)"), 'type-mismatch');
  reports(select('CASE WHEN e.active THEN e.name ELSE «0» END'), 'type-mismatch');
});

test('entities have no order', () => {
  reports(where('«e.manager < :m»'), 'not-orderable');
  reports(where('«e.status > :s»'), 'not-orderable', { severity: 'warning' });
});

test('the usual mix-ups have their own words and fixes', () => {
  const warning = { severity: 'warning' } as const;
  reports(where("«e.status = 'ACTIVE'»"), 'enum-as-string', {
    ...warning,
    fixed: where('e.status = com.example.company.Status.ACTIVE'),
  });
  reports(where("«e.hired > '2020-01-31'»"), 'date-as-string', {
    ...warning,
    fixed: where("e.hired > {d '2020-01-31'}"),
  });
  reports(where('«e.hired > 2020-01-31»'), 'type-mismatch', { fixed: where("e.hired > {d '2020-01-31'}") });
  reports(where('«e.active = 0»'), 'type-mismatch', { ...warning, fixed: where('e.active = FALSE') });
  reports(where('«7 = e.department»'), 'entity-as-id', { fixed: where('7 = e.department.id') });
});

test('embeddables compare only in the dialects', () => {
  reports(where('«e.address» = :a'), 'embeddable-operand', { severity: 'warning' });
  valid(where('e.address = :a'), hibernate);
});

test('tuples compare item by item', () => {
  valid(where('(e.name, e.age) IN (SELECT o.name, o.age FROM Employee o)'), hibernate);
  reports(where('«e.name IN (SELECT o.name, o.age FROM Employee o)»'), 'column-count', hibernate);
});

test('a converted attribute may be stored as anything', () => {
  const attributes = [{ name: 'done', type: 'boolean', converter: 'YesNo' }];
  valid("SELECT j FROM Job j WHERE j.done = 'Y'", { schema: { version: 1, entities: [{ name: 'Job', attributes }] } });
});

test('two subtypes of one entity are never equal', () => {
  reports('SELECT l FROM LargeProject l, SmallProject s WHERE «l = s»', 'type-mismatch', { severity: 'warning' });
});

test('one fix mends all the items of a list, and both bounds', () => {
  expect(firstFixed(where("e.hired BETWEEN '2020-01-01' AND '2021-01-01'"))).toBe(
    where("e.hired BETWEEN {d '2020-01-01'} AND {d '2021-01-01'}"),
  );
  expect(firstFixed(where("e.age IN ('1', '2')"))).toBe(where('e.age IN (1, 2)'));
});

test('a subquery that selects entities for ids is told to select their ids', () => {
  reports(where('«e.id IN (SELECT p.leader FROM Project p)»'), 'entity-as-id', {
    fixed: where('e.id IN (SELECT p.leader.id FROM Project p)'),
  });
});
