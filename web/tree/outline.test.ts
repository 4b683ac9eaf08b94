import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from '../../core/analysis/analyze.ts';
import { companySchema as schema } from '../../core/samples/company.ts';
import { parts } from '../../core/syntax/tree.ts';
import { buildOutline } from './buildOutline.ts';
import { expansionOf, shownRows } from './expansion.ts';
import { cell, findRow, hasFlag, rowAround, selectedNodeAt, word } from './outline.ts';

const outlineOf = (text) => buildOutline(analyze(text, { schema }));
const allRows = (outline) => shownRows(outline, expansionOf('all'));
const labelOf = (outline, row) =>
  ['kind', 'role', 'note', 'type']
    .map((column) => word(outline, row, column))
    .filter(Boolean)
    .join(' ');

function flagged(text, flag) {
  const outline = outlineOf(text);
  return allRows(outline).flatMap((row) => (hasFlag(outline, row, flag) ? labelOf(outline, row) : []));
}

test('shows paths closed at first', () => {
  const outline = outlineOf('SELECT e.name FROM Employee e');
  expect(shownRows(outline, expansionOf('usual')).map((row) => word(outline, row, 'kind'))).toEqual([
    'SelectQuery',
    'SelectClause',
    'SelectItem',
    'Path',
    'FromClause',
    'RangeDeclaration',
    'Path',
    'Identifier',
  ]);
});

test('shows the implicit variable, and its use in a path, as virtual', () => {
  expect(flagged("UPDATE Employee SET name = 'x'", 'virtual')).toEqual([
    'ImplicitVariable alias this Employee',
    'ImplicitVariable variable this Employee',
  ]);
  expect(flagged("UPDATE Employee e SET e.name = 'x'", 'virtual')).toEqual([]);
});

test('marks the faulty node, and its ancestors as holding it', () => {
  const text = 'SELECT e FROM Employee e WHERE e.salry = 1';
  expect(flagged(text, 'error')).toEqual(['Path left']);
  expect(flagged(text, 'holdsError').map((label) => label.split(' ')[0])).toEqual([
    'SelectQuery',
    'WhereClause',
    'Comparison',
    'Path',
  ]);
  expect(flagged('SELECT e FROM Employee e WHERE e.age BETWEEN 1 AND', 'error')).toContain(
    'Missing upper an upper bound',
  );
});

test('a node keeps its id through edits elsewhere', () => {
  const before = outlineOf('SELECT e FROM Employee e WHERE e.age > 1');
  const after = outlineOf('SELECT e.name, e.age FROM Employee e JOIN e.projects p WHERE e.salary > 200');
  const literal = rowAround(before, { start: 40, end: 40 }, () => true);
  expect(labelOf(after, findRow(after, cell(before, literal, 'id')))).toBe('Literal right Integer');
});

test('for any text, rows have ids of their own and lead back to their nodes', () => {
  const words = "SELECT FROM WHERE UPDATE SET Employee e e.name name ( ) , = 1 'a' AND BETWEEN JOIN COUNT( . ?".split(
    ' ',
  );
  const property = fc.property(fc.array(fc.constantFrom(...words), { maxLength: 25, size: 'max' }), (tokens) => {
    const analysis = analyze(tokens.join(' '), { schema });
    const outline = buildOutline(analysis);
    const rows = allRows(outline);
    expect(new Set(rows.map((row) => cell(outline, row, 'id'))).size).toBe(rows.length);
    for (const row of rows) {
      const { path, kind, start, end } = selectedNodeAt(outline, row);
      expect(path.reduce((node, step) => parts(node)[step].node, analysis.root)).toMatchObject({ kind, start, end });
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
