import { test } from 'vitest';
import { reports, valid, where } from '../testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('associations, embeddables and element collections can be joined', () => {
  valid('SELECT a.city, s FROM Employee e JOIN e.department d JOIN e.address a JOIN e.skills s');
});

test('a basic attribute cannot', () => {
  reports('SELECT e FROM Employee e JOIN «e.name» n', 'not-joinable');
  reports(where('EXISTS (SELECT n FROM «e.name» n)'), 'not-joinable');
});

test('two steps in one join are not standard', () => {
  reports('SELECT e FROM Employee e JOIN «e.manager.department» d', 'non-standard', { severity: 'warning' });
  valid('SELECT l.name FROM Employee e JOIN e.projects.leader l', hibernate);
});

test('IN is for collections', () => {
  reports('SELECT e FROM Employee e, IN («e.manager») m', 'not-a-collection', { severity: 'warning' });
});

test('an entity name brings no join condition', () => {
  reports('SELECT e FROM Employee e JOIN «Department» d', 'join-without-condition', {
    severity: 'warning',
    fixed: 'SELECT e FROM Employee e JOIN e.department d',
  });
  valid('SELECT e FROM Employee e JOIN Department d ON d = e.department');
  valid('SELECT e FROM Employee e CROSS JOIN Department d', hibernate);
});
