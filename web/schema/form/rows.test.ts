import { expect, test } from 'vitest';
import { companySchema } from '../../../core/samples/company.ts';
import { pathOf, rowIdOf, rowsOf, targetAt } from './rows.ts';

const outline = (rows) => rows.flatMap(({ name, children }) => [name, ...children.map((child) => `  ${child.name}`)]);

test('a filter keeps matching types closed, and opens others on their matching members', () => {
  expect(outline(rowsOf(companySchema, ' PHONE', new Map()))).toEqual(['Employee', '  phones', 'PhoneType']);
  expect(outline(rowsOf(companySchema, 'retired', new Map()))).toEqual(['Status', '  RETIRED']);
});

test('an inherited attribute is found in the type that declares it', () => {
  const path = pathOf(companySchema, { type: 'LargeProject', member: 'leader' });
  const rows = rowsOf(companySchema, '', new Map([['Project', true]])).flatMap(({ children }) => children);
  expect(rows.find(({ id }) => id === rowIdOf(path))).toMatchObject({ name: 'leader', detail: 'Employee' });
  expect(targetAt(companySchema, [...path, 'type'])).toEqual({ type: 'Project', member: 'leader' });
});
