import { test } from 'vitest';
import { reports, valid, where } from '../testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('a constant must exist, in the right case', () => {
  reports(where('e.status = com.example.company.Status.«active»'), 'unknown-enum-constant', {
    fixed: where('e.status = com.example.company.Status.ACTIVE'),
  });
  reports(where('e.status = «FIRED»'), 'unknown-enum-constant', { ...hibernate, message: /It has ACTIVE/ });
});

test('a wrong package is found where the enum is known', () => {
  reports(where('e.status = «com.acme.Status.ACTIVE»'), 'unknown-class', {
    fixed: where('e.status = com.example.company.Status.ACTIVE'),
  });
});

test('an enum that the schema lacks is no fault', () => {
  const schema = { version: 1, entities: [{ name: 'Job', attributes: [{ name: 'state', type: 'State' }] }] } as const;
  valid('SELECT j FROM Job j WHERE j.state = com.acme.State.DONE', { schema });
  valid('SELECT j FROM Job j WHERE j.state = com.acme.State.DONE', { schema: undefined });
});

test('Hibernate reads static constants', () => {
  valid(where('e.age < com.acme.Limits.MAX_AGE'), hibernate);
  reports(where('e.age < «com.acme.Limits.MAX_AGE»'), 'unknown-class', { severity: 'warning' });
});
