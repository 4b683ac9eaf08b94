import { expect, test } from 'vitest';
import { analyze } from '../analysis/analyze.ts';
import { companySchema } from '../samples/company.ts';
import { translate } from '../sql/translate/translate.ts';
import { builtInEntries, declaredEntries } from './entries.ts';
import { FEATURE_EXAMPLES } from './examples.ts';
import { searchEntries } from './search.ts';

const entries = builtInEntries();
const addressOf = ({ section, id }) => `${section}/${id}`;

/** The queries of a problem entry are translated too, which is where one of the codes comes from. */
function problemsOf({ title, query, grammar, spring }, schema = companySchema) {
  const analysis = analyze(query, { grammar, spring, schema });
  return title === 'Example' || analysis.problems.length > 0 ? analysis.problems : translate(analysis).problems;
}

/** For each example of a title, what `faultOf` finds wrong with it. */
function faults(title, faultOf) {
  return entries.flatMap((entry) =>
    entry.examples.flatMap((example) => {
      const fault = example.title === title && faultOf(problemsOf(example), entry);
      return fault ? `${addressOf(entry)}: ${example.query}: ${fault}` : [];
    }),
  );
}

const messages = (problems) => problems.map(({ code, message }) => `${code}: ${message}`).join(' ');

test('each entry has an address of its own and an example', () => {
  expect(new Set(entries.map(addressOf)).size).toBe(entries.length);
  expect(entries.filter(({ examples }) => examples.length === 0).map(addressOf)).toEqual([]);
});

test('each example is clean under its grammar', () => {
  const serious = (problems) => messages(problems.filter(({ severity }) => severity !== 'info'));
  expect(faults('Example', serious)).toEqual([]);
});

test('each wrong query has its problem and no other', () => {
  const isRight = (problems, id) => problems.length > 0 && problems.every(({ code }) => code === id);
  expect(faults('Wrong', (problems, { id }) => !isRight(problems, id) && (messages(problems) || 'no problem'))).toEqual(
    [],
  );
});

test('each right query has no problem at all', () => {
  expect(faults('Right', messages)).toEqual([]);
});

test('the example of each feature uses it', () => {
  const uses = (query, id) => analyze(query, { grammar: 'hibernate' }).uses.some(({ what }) => what === id);
  expect(Object.entries(FEATURE_EXAMPLES).filter(([id, query]) => !uses(query, id))).toEqual([]);
});

test('a function that the schema declares has an entry whose example is clean', () => {
  const functions = [
    { name: 'similarity', parameters: ['String', 'String'], returns: 'Double' },
    { name: 'lower', parameters: [], returns: 'String' },
  ];
  const schema = { ...companySchema, functions };
  const [entry, ...others] = declaredEntries(schema, 'jpa-3.2');
  expect([entry.syntax, others]).toEqual(['similarity(argument1, argument2)', []]);
  expect(problemsOf(entry.examples[0], schema)).toEqual([]);
});

test.each([
  ['lower', 'functions/lower'],
  ['Left join', 'keywords/left-join'],
  ['unknown-attribute', 'problems/unknown-attribute'],
  ['current date', 'functions/current_date'],
  ['square root', 'functions/sqrt'],
  ['||', 'features/concatenation'],
])('searching for %j finds %s first', (text, address) => {
  expect(addressOf(searchEntries(entries, text)[0])).toBe(address);
});

test('searching for what is nowhere finds nothing', () => {
  expect(searchEntries(entries, '(zebra[')).toEqual([]);
});

test('a match inside a word comes after those at the start of one', () => {
  const titles = searchEntries(entries, 'date').map(({ title }) => title);
  expect(titles.slice(0, titles.indexOf('UPDATE'))).toContain('EXTRACT');
  expect(titles).toContain('UPDATE');
});
