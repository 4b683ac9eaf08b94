import { expect, test } from 'vitest';
import { companySchema } from '../samples/company.ts';
import { suggestInJson } from './json-suggestions.ts';

/** The cursor stands at the bar. */
function suggestAt(attribute) {
  const marked = `{ "entities": [{ "attributes": [${attribute}] }] }`;
  const text = marked.replace('|', '');
  const { start, end, names } = suggestInJson(text, marked.indexOf('|'), companySchema);
  return { replaces: text.slice(start, end), names };
}

test.each([
  ['{ "name": "x", "ma|" }', '"ma"', 'mappedBy'],
  ['{ | }', '', 'relation'],
  ['{ "relation": "|" }', '""', 'manyToOne'],
  ['{ "cascade": [|] }', '', 'persist'],
  ['{ "key": { "type": "Ph|" } }', '"Ph"', 'PhoneType'],
])('%s', (attribute, replaces, name) => {
  expect(suggestAt(attribute)).toEqual({ replaces, names: expect.arrayContaining([name]) });
});

test('nothing is suggested inside a property that the format lacks', () => {
  expect(suggestAt('{ "constructor": { "|" } }').names).toEqual([]);
});
