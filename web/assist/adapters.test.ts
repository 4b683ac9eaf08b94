import { expect, test } from 'vitest';
import { companySchema } from '../../core/samples/company.ts';
import { contextOf } from '../workers/context.ts';
import { LEGEND } from './colours.ts';
import { markdownOf } from './markdown.ts';
import { colours, completionsAt } from './service.ts';

const context = contextOf({ schema: companySchema, grammar: 'hibernate' });
const labelsAfter = (text) => completionsAt(context, text, text.length).map(({ label }) => label);

test('nothing is suggested over the name of a new variable', () => {
  expect(labelsAfter('SELECT e FROM Employee e')).toEqual([]);
  expect(labelsAfter('SELECT e FROM Employee e JOIN e.manager ord')).toEqual([]);
  expect(labelsAfter('FROM Employee wher')).toEqual(['WHERE']);
  expect(labelsAfter('SELECT e FROM Employee e w')[0]).toBe('WHERE');
});

test('colours count from the token before, and end with their line', () => {
  const data = [...colours(context, 'SELECT `a\nb`\n  FROM Employee')];
  const rows = data.flatMap((_, index) =>
    index % 5 ? [] : [[...data.slice(index, index + 3), LEGEND[data[index + 3]]]],
  );
  expect(rows).toEqual([
    [0, 0, 6, 'keyword'],
    [0, 7, 2, 'variable'],
    [2, 2, 4, 'keyword'],
    [0, 5, 8, 'type'],
  ]);
});

test('what a hover quotes stays text', () => {
  expect(markdownOf({ signature: "'```'", help: '![a](b) <i>\n# c' })).toEqual([
    "````jpql\n'```'\n````\n",
    String.raw`\!\[a\]\(b\) \<i\> \# c`,
  ]);
});
