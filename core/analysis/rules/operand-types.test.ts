import { test } from 'vitest';
import { reports, select, valid, where } from '../testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('functions get the kinds that they declare', () => {
  reports(select('AVG(«e.name»)'), 'operand-type', { message: 'AVG needs a number, but e.name is a String.' });
  reports(select('MOD(e.age, «1.5»)'), 'operand-type');
  reports(select("LOCATE('a', e.name, «e.email»)"), 'operand-type');
  reports(select('SUBSTRING(«e.hired», 1, 4)'), 'operand-type', {
    fixed: select('SUBSTRING(CAST(e.hired AS STRING), 1, 4)'),
  });
  reports(select('EXTRACT(YEAR FROM «e.age»)'), 'operand-type');
  reports(select('ID(«e.name»)'), 'operand-type');
});

test('arithmetic is for numbers, and strings are concatenated', () => {
  reports(select("«e.name» + '!'"), 'operand-type', { fixed: select("CONCAT(e.name, '!')") });
  reports(select('-«e.active»'), 'operand-type');
});

test('only the dialects compute with dates', () => {
  reports(where('«e.hired + 1» < CURRENT_DATE'), 'operand-type', { message: /cannot add to a date/ });
  valid(where('e.hired + 1 DAY < CURRENT_DATE AND (CURRENT_DATE - e.hired) BY DAY > 3'), hibernate);
});

test('what providers convert only warns', () => {
  reports(select('CONCAT(e.name, «e.age»)'), 'operand-type', { severity: 'warning' });
  reports(where("«e.age» LIKE '3%'"), 'operand-type', { severity: 'warning' });
});

test('parameters and database functions fit everywhere', () => {
  valid(select("UPPER(:a), ABS(:a), SQRT(FUNCTION('f', e.name))"));
});
