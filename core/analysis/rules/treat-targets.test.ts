import { test } from 'vitest';
import { reports, valid, where } from '../testing.ts';

test('the target is the type itself or a subtype', () => {
  valid('SELECT l.budget FROM Employee e JOIN TREAT(e.projects AS LargeProject) l');
  valid('SELECT p FROM Project p WHERE TREAT(p AS Project).id = 1');
  reports('SELECT l FROM Employee e JOIN «TREAT(e.projects AS Department)» l', 'not-a-subtype', {
    fixed: 'SELECT l FROM Employee e JOIN TREAT(e.projects AS LargeProject) l',
  });
  reports('SELECT p FROM LargeProject p WHERE «TREAT(p AS Project)».id = 1', 'not-a-subtype', { message: /supertype/ });
});

test('the operand is an entity', () => {
  reports(where('TREAT(«e.name» AS Project).id = 1'), 'operand-type');
});
