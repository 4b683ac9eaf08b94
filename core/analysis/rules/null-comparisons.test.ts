import { test } from 'vitest';
import { reports, valid, where } from '../testing.ts';

test('a comparison with NULL becomes a test', () => {
  reports(where('«e.manager = NULL»'), 'null-comparison', { severity: 'warning', fixed: where('e.manager IS NULL') });
  reports(where('«NULL <> e.email»'), 'null-comparison', { severity: 'warning', fixed: where('e.email IS NOT NULL') });
});

test('NULL in a list matches nothing', () => {
  reports(where('e.rating NOT IN (1, «NULL»)'), 'null-comparison', { severity: 'warning', message: /never true/ });
});

test('assigning NULL is fine', () => {
  valid('UPDATE Employee e SET e.manager = NULL');
});
