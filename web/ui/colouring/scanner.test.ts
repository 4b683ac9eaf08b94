import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COLOURINGS } from './languages.ts';
import { scan } from './scanner.ts';

function coloured(language, text, colour) {
  return scan(COLOURINGS[language], text).flatMap((piece) => (piece.colour === colour ? piece.text : []));
}

test.each([
  ['select o from Order o order by o.order', 'keyword', ['select', 'from', 'order', 'by']],
  ['Select m From Order o, Member m', 'type', ['Order', 'Member']],
  ['SELECT LOWER(e.value) FROM E e', 'function', ['LOWER']],
  [
    'SELECT LEFT(e.a, 1), LOCAL DATE, CURRENT_DATE FROM E e LEFT JOIN e.b b',
    'function',
    ['LEFT', 'LOCAL', 'DATE', 'CURRENT_DATE'],
  ],
  ['e.a IN (?1, :name, :#{#user.id})', 'parameter', ['?1', ':name', ':#{#user.id}']],
  ["e.a = 'it''s\nFROM' OR", 'keyword', ['OR']],
  ['/* FROM\nWHERE */ SELECT -- FROM', 'keyword', ['SELECT']],
  ['e.x1 > 1.5e3F + 10L', 'number', ['1.5e3F', '10L']],
])('in %j, the %s pieces are %j', (text, colour, expected) => {
  expect(coloured('jpql', text, colour)).toEqual(expected);
});

test('a Java text block runs over lines, and a JSON key is no string', () => {
  expect(coloured('java', 'var q = """\n  if "a"\n  """; return', 'keyword')).toEqual(['var', 'return']);
  expect(coloured('json', '{ "a": "b" }', 'string')).toEqual(['"b"']);
});

test.each(Object.keys(COLOURINGS))('%s loses no character', (language) => {
  const unit = fc.constantFrom(...'\'"`\\\n\r /*-:#{}?.1e@é😀', '"""', '\ud800', '\u2028');
  const property = fc.property(fc.string({ unit, maxLength: 40 }), (text) => {
    expect(
      scan(COLOURINGS[language], text)
        .map((piece) => piece.text)
        .join(''),
    ).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
