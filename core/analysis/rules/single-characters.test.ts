import { test } from 'vitest';
import { reports, select, valid, where } from '../testing.ts';

test('ESCAPE and TRIM take one character', () => {
  valid(where("TRIM('😀' FROM e.name) LIKE 'a!%' ESCAPE '!' AND e.name LIKE :p ESCAPE :c"));
  reports(where("e.name LIKE 'a' ESCAPE «'!!'»"), 'bad-character');
  reports(select("TRIM(LEADING «'ab'» FROM e.name)"), 'bad-character');
});
