import { test } from 'vitest';
import { reports, select, valid, where } from '../testing.ts';

test('a collection stands in its own tests', () => {
  valid(where("e.projects IS NOT EMPTY AND 'Java' MEMBER OF e.skills AND SIZE(e.phones) > 1"));
});

test('a collection is never null', () => {
  reports(where('«e.projects» IS NOT NULL'), 'collection-as-value', { fixed: where('e.projects IS NOT EMPTY') });
});

test('a comparison with a collection becomes MEMBER OF', () => {
  reports(where('«e.projects» = :p'), 'collection-as-value', { fixed: where(':p MEMBER OF e.projects') });
});

test('a selected collection is joined', () => {
  reports(select('«e.projects»'), 'collection-as-value', {
    severity: 'warning',
    fixed: 'SELECT p FROM Employee e JOIN e.projects p',
  });
});

test('a single value is no collection', () => {
  reports(where('«e.manager» IS EMPTY'), 'not-a-collection', { fixed: where('e.manager IS NULL') });
  reports(select('SIZE(«e.name»)'), 'not-a-collection');
  reports(where("'x' MEMBER OF «e.name»"), 'not-a-collection');
});

test('COUNT in WHERE and LENGTH are meant as SIZE', () => {
  const fixed = where('SIZE(e.projects) > 2');
  reports(where('COUNT(«e.projects») > 2'), 'collection-as-value', { fixed });
  reports(where('LENGTH(«e.projects») > 2'), 'collection-as-value', { fixed });
});

test("COUNT in a subquery's WHERE may be the outer query's own", () => {
  const having = 'HAVING EXISTS (SELECT d FROM Department d WHERE d.id < COUNT(«e.projects»))';
  reports(`${select('e.name')} GROUP BY e.name ${having}`, 'collection-as-value', { severity: 'warning' });
});
