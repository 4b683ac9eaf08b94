import { test } from 'vitest';
import { reports, valid } from '../testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('SET goes through embeddables only', () => {
  valid("UPDATE Employee e SET e.address.city = 'Oslo', e.manager = :m");
  reports("UPDATE Employee e SET «e.department.name» = 'x'", 'bad-update-target');
  reports('UPDATE Employee e SET «e.projects» = :p', 'bad-update-target');
  reports('UPDATE Employee e SET «e» = :p', 'bad-update-target');
  valid('UPDATE Employee e SET e.department.id = 3', hibernate);
});

test('the value fits the attribute', () => {
  reports("UPDATE Employee e SET «e.age = 'old'»", 'type-mismatch');
  reports('UPDATE Employee e SET «e.age = NULL»', 'null-for-primitive', { severity: 'warning' });
});

test('INSERT gets a value for each attribute', () => {
  valid('INSERT INTO Department (id, name) SELECT p.id, p.name FROM Project p', hibernate);
  reports('INSERT INTO Department (id, name) VALUES «(1)»', 'column-count', hibernate);
});
