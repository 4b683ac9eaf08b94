import { expect, test } from 'vitest';
import { analyze } from '../analysis/analyze.ts';
import { companySchema } from '../samples/company.ts';
import { entitiesUsed } from './usage.ts';

test.each([
  ['SELECT p.leader.department.name FROM Project p', 'Department Employee Project'],
  ['SELECT d FROM Department d WHERE EXISTS (SELECT 1 FROM SmallProject s)', 'Department SmallProject'],
  [
    'SELECT TREAT(p AS LargeProject).budget FROM Project p WHERE TYPE(p) <> SmallProject',
    'LargeProject Project SmallProject',
  ],
  ['DELETE FROM Department WHERE employees IS EMPTY', 'Department Employee'],
  ['SELECT e.address.city, e. FROM Employee e, Nothing n', 'Employee'],
])('%s', (query, names) => {
  const { root, binding } = analyze(query, { schema: companySchema });
  expect([...entitiesUsed(root, binding)].map(({ name }) => name).sort()).toEqual(names.split(' '));
});
