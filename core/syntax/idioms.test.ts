import { test } from 'vitest';
import { reports, select, valid, where } from '../analysis/testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('operators from Java are translated', () => {
  reports(where('e.age «==» 1'), 'foreign-syntax', { fixed: where('e.age = 1') });
  reports(where('e.age > 1 «&&» e.active'), 'foreign-syntax', { fixed: where('e.age > 1 AND e.active') });
  reports(where('e.age < 1 «||» e.manager.age > 9'), 'foreign-syntax', {
    fixed: where('e.age < 1 OR e.manager.age > 9'),
  });
  reports(where('«!»e.active'), 'foreign-syntax', { fixed: where('NOT e.active') });
});

test('Java methods become attributes and functions', () => {
  reports(select('«e.getName»()'), 'foreign-syntax', { fixed: select('e.name') });
  reports(select('«e.projects.size»()'), 'foreign-syntax', { ...hibernate, fixed: select('SIZE(e.projects)') });
});

test('the habits of SQL are explained', () => {
  reports(select('«*»'), 'select-star', { fixed: select('e') });
  reports(select('«e.*»'), 'select-star', { ...hibernate, fixed: select('e') });
  reports(select('«TOP 3» e'), 'no-limit');
  reports(`${select('e')}«;»`, 'foreign-syntax', { fixed: select('e') });
  reports(`${select('e')} «FOR UPDATE»`, 'foreign-syntax', { message: /setLockMode/ });
  reports(where("e.hired > «DATE '2020-01-31'»"), 'foreign-syntax', { fixed: where("e.hired > {d '2020-01-31'}") });
  reports(where('e.manager «NOT NULL»'), 'foreign-syntax', { fixed: where('e.manager IS NOT NULL') });
  reports("UPDATE Employee e SET e.age = 1 «AND» e.name = 'x'", 'foreign-syntax', {
    fixed: "UPDATE Employee e SET e.age = 1, e.name = 'x'",
  });
});

test('other parameter styles are rewritten', () => {
  reports(where('e.age = «?»'), 'bad-parameter', { fixed: where('e.age = ?1') });
  reports(where('e.age = «@age»'), 'foreign-syntax', { fixed: where('e.age = :age') });
  reports(where('e.age = «:filter.age»'), 'bad-parameter', { fixed: where('e.age = :age') });
});

test('two dashes are a comment only before words', () => {
  reports(`${select('e')} «-- all of them»`, 'foreign-syntax');
  valid(where('e.age --1 > 2'));
});
