import { describe, expect, test } from 'vitest';
import { applyEdits } from '../problem.ts';
import { companySchema } from '../samples/company.ts';
import { inlayHints, semanticTokens } from './decorations.ts';
import { hover } from './hover.ts';
import { findDefinition, findUses } from './navigation.ts';
import { prepareRename, rename } from './rename.ts';
import { renameInQuery } from './schema-rename.ts';
import { signatureHelp } from './signature-help.ts';

const options = { schema: companySchema };
const ask = (tool, marked) => tool(marked.replace('¦', ''), marked.indexOf('¦'), options);

describe('hover', () => {
  test.each([
    [
      'SELECT e.¦hired FROM Employee e',
      { signature: 'Employee.hired: LocalDate', mapping: expect.stringContaining('hired_on') },
    ],
    [
      'SELECT e.¦managedEmployees FROM Employee e',
      { mapping: expect.stringContaining('@OneToMany(mappedBy = "manager"') },
    ],
    [
      'SELECT ¦d FROM Employee e LEFT JOIN e.department d',
      { signature: 'd: Department', help: expect.stringContaining('or null') },
    ],
    [
      'SELECT ¦FLOOR(e.salary) FROM Employee e',
      { signature: 'FLOOR(value): BigDecimal', availability: 'Since JPA 3.1' },
    ],
    ['FROM Employee WHERE hired > :¦since', { signature: ':since: LocalDate' }],
    ['FROM Employee WHERE email IS ¦NOT NULL', { signature: 'IS NOT NULL', start: 26, end: 37 }],
    ['FROM ¦Project', { help: expect.stringContaining('LargeProject and SmallProject') }],
  ])('%s', (marked, expected) => expect(ask(hover, marked)).toMatchObject(expected));

  test('says nothing on a space or on an unknown name', () => {
    expect(ask(hover, 'SELECT ¦ e FROM Employee e')).toBeUndefined();
    expect(ask(hover, 'SELECT e.¦order FROM Employee e')).toBeUndefined();
  });
});

test('signature help follows the commas of a call that is still open', () => {
  const {
    signatures: [{ label, parameters }],
    activeParameter,
  } = ask(signatureHelp, 'SELECT SUBSTRING(CONCAT(e.name, e.email), (1 + ¦');
  const { start, end } = parameters[activeParameter];
  expect([label, label.slice(start, end)]).toEqual(['SUBSTRING(text, start, [length])', 'start']);
  expect(ask(signatureHelp, 'SELECT NEW com.example.company.EmployeeSummary(e.name, ¦')).toMatchObject({
    signatures: [{ label: 'EmployeeSummary(String name, BigDecimal salary)' }],
    activeParameter: 1,
  });
  expect(ask(signatureHelp, 'SELECT LOWER(e.name) ¦')).toBeUndefined();
});

test('words are coloured by what they mean', () => {
  const tokens = semanticTokens('SELECT MAX(e.age), e.order FROM Employee e WHERE e.id = :id', options);
  expect(tokens.map(({ kind }) => kind).join(' ')).toBe(
    'keyword function variable attribute variable name keyword type variable keyword variable attribute parameter',
  );
});

test('a parameter shows its type once, and none when it is unknown', () => {
  expect(inlayHints('FROM Employee WHERE age > :a AND rating > :a AND :b IS NULL', options)).toEqual([
    { offset: 28, label: 'Integer' },
  ]);
});

test('a name leads to its declaration, in the query or in the schema', () => {
  expect(ask(findDefinition, 'SELECT ¦E FROM Employee e')).toEqual({ place: 'query', start: 23, end: 24 });
  expect(ask(findDefinition, 'SELECT p.¦name FROM LargeProject p')).toEqual({
    place: 'schema',
    type: 'Project',
    member: 'name',
  });
});

test('uses are those of the same variable, not of its namesake in a subquery', () => {
  const uses = ask(findUses, 'SELECT ¦e FROM Employee e WHERE EXISTS (SELECT e FROM Department e)');
  expect(uses).toEqual([
    { start: 7, end: 8, declares: false },
    { start: 23, end: 24, declares: true },
  ]);
});

describe('rename', () => {
  const renamed = (marked, to) => {
    const result = rename(marked.replace('¦', ''), marked.indexOf('¦'), to, options);
    return result.refused ?? applyEdits(marked.replace('¦', ''), result.edits);
  };

  test.each([
    ['SELECT E.name FROM Employee ¦e JOIN e.projects p', 'x', 'SELECT x.name FROM Employee x JOIN x.projects p'],
    ['SELECT e.age AS a FROM Employee e ORDER BY ¦a', 'years', 'SELECT e.age AS years FROM Employee e ORDER BY years'],
    [
      'FROM Employee WHERE age > ¦:a AND rating > :a AND id > :A',
      ':min',
      'FROM Employee WHERE age > :min AND rating > :min AND id > :A',
    ],
  ])('%s', (marked, to, expected) => expect(renamed(marked, to)).toBe(expected));

  test.each([
    ['SELECT ¦e FROM Employee e JOIN e.projects p', 'P', /already means/],
    [
      'SELECT ¦e FROM Employee e WHERE EXISTS (SELECT d FROM Department d WHERE d = e.department)',
      'd',
      /already means/,
    ],
    ['FROM Employee WHERE age > ¦:a AND id > :b', 'b', /already means/],
    ['SELECT ¦e FROM Employee e', 'order', /reserved/],
    ['SELECT ¦e FROM Employee e', 'a b', /not a name/],
    ['SELECT e.¦name FROM Employee e', 'title', /schema/],
  ])('refuses %s as %s', (marked, to, why) => expect(renamed(marked, to)).toMatch(why));

  test('offers the name without its colon', () => {
    expect(ask(prepareRename, 'FROM Employee WHERE age > :m¦in')).toEqual({ start: 27, end: 30, name: 'min' });
  });
});

test.each([
  [
    { kind: 'attribute', owner: 'Project', name: 'name', to: 'title' },
    'SELECT p.name, p.leader.name FROM LargeProject p',
    'SELECT p.title, p.leader.name FROM LargeProject p',
  ],
  [
    { kind: 'type', name: 'LargeProject', to: 'Big' },
    'FROM Project WHERE TYPE(this) = LargeProject OR TREAT(this AS LargeProject).id = 1',
    'FROM Project WHERE TYPE(this) = Big OR TREAT(this AS Big).id = 1',
  ],
  [
    { kind: 'type', name: 'Status', to: 'State' },
    'FROM Employee WHERE status = com.example.company.Status.ACTIVE',
    'FROM Employee WHERE status = com.example.company.State.ACTIVE',
  ],
  [
    { kind: 'constant', owner: 'Status', name: 'ACTIVE', to: 'BUSY' },
    'FROM Employee WHERE status = com.example.company.Status.ACTIVE',
    'FROM Employee WHERE status = com.example.company.Status.BUSY',
  ],
  [
    { kind: 'type', name: 'EmployeeSummary', to: 'Pay' },
    'SELECT NEW com.example.company.EmployeeSummary(name, salary) FROM Employee',
    'SELECT NEW com.example.company.Pay(name, salary) FROM Employee',
  ],
])('a query follows the rename of $name in the schema', (change, before, after) => {
  expect(applyEdits(before, renameInQuery(before, options, change))).toBe(after);
});
