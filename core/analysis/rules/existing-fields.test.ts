import { test } from 'vitest';
import { reports, select, valid } from '../testing.ts';

test('a date has no hour', () => {
  valid(select('EXTRACT(HOUR FROM e.lastLogin), EXTRACT(week FROM e.hired)'));
  reports(select('«EXTRACT(HOUR FROM e.hired)»'), 'no-such-field');
});

test('a misspelt field is noticed', () => {
  reports(select('EXTRACT(«YAER» FROM e.hired)'), 'no-such-field', {
    grammar: 'eclipselink',
    severity: 'warning',
    fixed: select('EXTRACT(YEAR FROM e.hired)'),
  });
});

test('VERSION needs a version', () => {
  valid(select('VERSION(e)'));
  reports('SELECT «VERSION(n)» FROM Note n', 'no-such-field', {
    schema: { version: 1, entities: [{ name: 'Note', attributes: [] }] },
  });
});
