import { test } from 'vitest';
import { reports, valid, where } from '../testing.ts';

test('named and positional parameters do not mix', () => {
  valid(where('e.age > ?2 AND e.name = ?1 AND e.email = ?1'));
  reports(where('e.age > :age AND e.name = «?1»'), 'mixed-parameters');
});

test('numbering starts at 1', () => {
  reports(where('e.age > «?0»'), 'bad-parameter', { fixed: where('e.age > ?1') });
});

test('a parameter in quotes is text', () => {
  reports(where("e.name LIKE «'%:word%'»"), 'quoted-parameter', {
    severity: 'warning',
    fixed: where("e.name LIKE CONCAT('%', :word, '%')"),
  });
  valid(where("e.name = 'note :this'"));
});

test("Spring's expressions go with either kind", () => {
  valid(where('e.age > ?1 AND e.name = :#{#user.name}'), { spring: true });
});

test('a parameter has one type', () => {
  reports(where('e.age = :x AND e.name = «:x»'), 'type-mismatch', { severity: 'warning' });
  valid(where('e.age = :x OR e.salary > :x OR :x IS NULL'));
});

test('numbers leave no gap, unless Spring Data renumbers them', () => {
  reports(where('e.age > ?1 AND e.name = «?3»'), 'bad-parameter', { severity: 'warning', message: /no \?2/ });
  valid(where('e.name = ?2'), { spring: true });
});
