import fc from 'fast-check';
import { expect, it } from 'vitest';
import { quoted, readLiteral } from './strings.ts';

const read = (text) => readLiteral(text, 0)?.value;

it('translates escapes', () => {
  expect(read(String.raw`"a\tb\"c\\d\u00e9\101\s"`)).toBe('a\tb"c\\déA ');
  expect(read(String.raw`'\''`)).toBe("'");
});

it('refuses a literal that is not closed on its line', () => {
  expect(read('"abc\n"')).toBeUndefined();
  expect(read('"""\nabc"')).toBeUndefined();
});

it.each([
  ['common indentation', '"""\n    a\n      b\n    """', 'a\n  b\n'],
  ['a closing quote further left', '"""\n    a\n  """', '  a\n'],
  ['a closing quote on the last line', '"""\n    a\n    b"""', 'a\nb'],
  ['blank lines and trailing spaces', '"""\n    a  \n\n    b\\s\n    """', 'a\n\nb \n'],
  ['joined lines', '"""\n    a \\\n    b"""', 'a b'],
  ['CRLF', '"""\r\n    a \\\r\n    b\r\n    c"""', 'a b\nc'],
  ['quotes', '"""\n "a" \\""" b"""', '"a" """ b'],
])('reads a text block with %s', (_, text, value) => {
  expect(read(text)).toBe(value);
});

it('maps each character to its place in the source', () => {
  expect(readLiteral('x = "a\\nb";', 4)).toEqual({ value: 'a\nb', offsets: [5, 6, 8, 9], end: 10 });
});

it('reads back what it quotes', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (value) => read(quoted(value)) === value),
    { seed: 1 },
  );
});
