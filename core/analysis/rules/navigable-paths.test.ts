import { test } from 'vitest';
import { reports, select, valid, where } from '../testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('a path does not go through a collection, and the fix joins it', () => {
  reports(where("«e.projects.name» = 'x'"), 'path-through-collection', {
    fixed: "SELECT e FROM Employee e JOIN e.projects p WHERE p.name = 'x'",
  });
});

test('the size of a collection is a function', () => {
  reports(where('«e.projects.size» > 1'), 'path-through-collection', { fixed: where('SIZE(e.projects) > 1') });
});

test('a basic value has no attributes', () => {
  reports(where('«e.name.length» > 1'), 'path-through-value', { fixed: where('LENGTH(e.name) > 1') });
});

test("a subtype's attribute needs TREAT, except in Hibernate", () => {
  reports('SELECT p FROM Project p WHERE p.«budget» > 1', 'subtype-attribute', {
    fixed: 'SELECT p FROM Project p WHERE TREAT(p AS LargeProject).budget > 1',
  });
  valid('SELECT p FROM Project p WHERE p.budget > 1', hibernate);
});

test('a part of a date is extracted', () => {
  reports(select('«e.hired.year»'), 'path-through-value', { fixed: select('EXTRACT(YEAR FROM e.hired)') });
});
