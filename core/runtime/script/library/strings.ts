import { raise } from '../../persistence/exceptions.ts';
import {
  arrayOf,
  COMPARABLE,
  compareStrings,
  JavaClass,
  type Parameter,
  PRIMITIVES,
  STRING,
} from '../language/classes.ts';
import { char, int } from '../language/numbers.ts';
import { joinTexts, joinValues } from '../language/objects.ts';
import { ANY, CHAR, INT, nullable, TEXT, variadic } from '../language/parameters.ts';
import { checkLength } from '../limits.ts';
import { COLLECTION } from './collections.ts';
import { EnumClass } from './enums.ts';
import { formatText } from './format.ts';

const CHARS = arrayOf(PRIMITIVES.char);

/** Only locales that write numbers as the Lab does. */
export const LOCALE = new EnumClass('java.util.Locale', ['ROOT', 'ENGLISH', 'US', 'UK']);

function checkRange(text: string, from: number, to: number): void {
  if (from < 0 || from > to || to > text.length)
    raise('StringIndexOutOfBoundsException', `begin ${from}, end ${to}, length ${text.length}`);
}

function substring(text: string, from: number, to = text.length): string {
  checkRange(text, from, to);
  return text.slice(from, to);
}

function charAt(text: string, index: number) {
  if (index >= 0 && index < text.length) return char(text.charCodeAt(index));
  return raise('StringIndexOutOfBoundsException', `Index ${index} out of bounds for length ${text.length}`);
}

function repeat(text: string, count: number): string {
  if (count < 0) raise('IllegalArgumentException', `count is negative: ${count}`);
  checkLength(text.length * count);
  return text.repeat(count);
}

function regex(pattern: string, flags = '', whole = false): RegExp {
  const [prefix = '', inline = ''] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  const source = pattern.slice(prefix.length);
  try {
    return new RegExp(whole ? `^(?:${source})$` : source, flags + inline + (/\\p\{/i.test(source) ? 'u' : ''));
  } catch {
    return raise('PatternSyntaxException', `"${pattern}" is not a regular expression that the Lab can read`);
  }
}

function replaceMatches(text: string, pattern: string, replacement: string, most: number): string {
  let result = '';
  let position = 0;
  let count = 0;
  for (const match of text.matchAll(regex(pattern, 'g'))) {
    if (count++ === most) break;
    const filled = replacement.replace(/\\(.)|\$(\d)/g, (_, escaped, group) => escaped ?? match[Number(group)] ?? '');
    result += text.slice(position, match.index) + filled;
    position = match.index + match[0].length;
    checkLength(result.length);
  }
  return result + text.slice(position);
}

function split(text: string, pattern: string, limit = 0) {
  const parts: string[] = [];
  let position = 0;
  for (const match of text.matchAll(regex(pattern, 'g'))) {
    if (parts.length === limit - 1) break;
    if (match.index === 0 && match[0] === '') continue;
    parts.push(text.slice(position, match.index));
    position = match.index + match[0].length;
  }
  parts.push(text.slice(position));
  while (limit === 0 && text !== '' && parts.at(-1) === '') parts.pop();
  return arrayOf(STRING).wrap(parts);
}

function replace(text: string, target: string, replacement: string): string {
  return joinTexts(target === '' ? ['', ...text, ''] : text.split(target), replacement);
}

/** Java trims control characters and spaces, and no other white space. */
function trim(text: string): string {
  let [from, to] = [0, text.length];
  while (from < to && text.charCodeAt(from) <= 32) from++;
  while (from < to && text.charCodeAt(to - 1) <= 32) to--;
  return text.slice(from, to);
}

for (const sought of [STRING, CHAR] as Parameter<string>[])
  STRING.method('indexOf', [sought], (self, part) => int(self.indexOf(part)))
    .method('indexOf', [sought, INT], (self, part, from) => int(self.indexOf(part, from)))
    .method('lastIndexOf', [sought], (self, part) => int(self.lastIndexOf(part)))
    .method('replace', [sought, sought], replace);

STRING.creator([], () => '')
  .creator([STRING], (text) => text)
  .creator([CHARS], (chars) => joinValues(chars, ''))
  .static('valueOf', [nullable(CHARS)], (chars) => (chars ? joinValues(chars, '') : 'null'))
  .static('valueOf', [TEXT], (text) => text)
  .static('format', [STRING, variadic(ANY)], formatText)
  .static('format', [LOCALE, STRING, variadic(ANY)], (_, pattern, args) => formatText(pattern, args))
  .static('join', [STRING, COLLECTION], (separator, parts) => joinValues(parts.values(), separator))
  .static('join', [STRING, variadic(TEXT)], (separator, parts) => joinTexts(parts, separator))
  .method('formatted', [variadic(ANY)], formatText)
  .method('length', [], (self) => int(self.length))
  .method('isEmpty', [], (self) => self === '')
  .method('isBlank', [], (self) => self.trim() === '')
  .method('charAt', [INT], charAt)
  .method('substring', [INT], substring)
  .method('substring', [INT, INT], substring)
  .method('contains', [STRING], (self, part) => self.includes(part))
  .method('startsWith', [STRING], (self, part) => self.startsWith(part))
  .method('startsWith', [STRING, INT], (self, part, from) => from >= 0 && self.startsWith(part, from))
  .method('endsWith', [STRING], (self, part) => self.endsWith(part))
  .method('equalsIgnoreCase', [nullable(STRING)], (self, other) => self.toLowerCase() === other?.toLowerCase())
  .method('compareToIgnoreCase', [STRING], (a, b) => int(compareStrings(a.toLowerCase(), b.toLowerCase())))
  .method('toUpperCase', [variadic(LOCALE)], (self) => self.toUpperCase())
  .method('toLowerCase', [variadic(LOCALE)], (self) => self.toLowerCase())
  .method('trim', [], trim)
  .method('strip', [], (self) => self.trim())
  .method('stripLeading', [], (self) => self.trimStart())
  .method('stripTrailing', [], (self) => self.trimEnd())
  .method('concat', [STRING], (a, b) => a + b)
  .method('repeat', [INT], repeat)
  .method('intern', [], (self) => self)
  .method('matches', [STRING], (self, pattern) => regex(pattern, '', true).test(self))
  .method('replaceAll', [STRING, STRING], (self, pattern, replacement) =>
    replaceMatches(self, pattern, replacement, -1),
  )
  .method('replaceFirst', [STRING, STRING], (self, pattern, replacement) =>
    replaceMatches(self, pattern, replacement, 1),
  )
  .method('split', [STRING], split)
  .method('split', [STRING, INT], split)
  .method('toCharArray', [], (self) => CHARS.wrap(self.split('').map((unit) => char(unit.charCodeAt(0)))));

interface Buffer {
  text: string;
}

export const STRING_BUILDER = new JavaClass<Buffer>('java.lang.StringBuilder', [COMPARABLE], {
  text: ({ text }) => text,
  compare: (a, b) => compareStrings(a.text, b.text),
});

function splice(buffer: Buffer, from: number, to: number, text: string) {
  const end = Math.min(to, buffer.text.length);
  checkRange(buffer.text, from, end);
  checkLength(buffer.text.length + text.length);
  buffer.text = buffer.text.slice(0, from) + text + buffer.text.slice(end);
  return STRING_BUILDER.wrap(buffer);
}

STRING_BUILDER.creator([], () => STRING_BUILDER.wrap({ text: '' }))
  .creator([INT], () => STRING_BUILDER.wrap({ text: '' }))
  .creator([STRING], (text) => STRING_BUILDER.wrap({ text }))
  .method('append', [TEXT], (self, text) => splice(self, self.text.length, self.text.length, text))
  .method('insert', [INT, TEXT], (self, at, text) => splice(self, at, at, text))
  .method('replace', [INT, INT, STRING], splice)
  .method('delete', [INT, INT], (self, from, to) => splice(self, from, to, ''))
  .method('deleteCharAt', [INT], (self, at) => charAt(self.text, at) && splice(self, at, at + 1, ''))
  .method('setCharAt', [INT, CHAR], (self, at, unit) => void (charAt(self.text, at) && splice(self, at, at + 1, unit)))
  .method('setLength', [INT], (self, length) => {
    const kept = Math.min(length, self.text.length);
    splice(self, kept, self.text.length, repeat('\0', length - kept));
  })
  .method('reverse', [], (self) => splice(self, 0, self.text.length, [...self.text].reverse().join('')))
  .method('length', [], ({ text }) => int(text.length))
  .method('isEmpty', [], ({ text }) => text === '')
  .method('charAt', [INT], ({ text }, index) => charAt(text, index))
  .method('indexOf', [STRING], ({ text }, part) => int(text.indexOf(part)))
  .method('substring', [INT], ({ text }, from) => substring(text, from))
  .method('substring', [INT, INT], ({ text }, from, to) => substring(text, from, to));

export const STRING_JOINER = new JavaClass<{ separator: string; prefix: string; suffix: string; parts: string[] }>(
  'java.util.StringJoiner',
  [],
  {
    text: ({ separator, prefix, suffix, parts }) => prefix + joinTexts(parts, separator) + suffix,
  },
);

const joiner = (separator: string, prefix = '', suffix = '') =>
  STRING_JOINER.wrap({ separator, prefix, suffix, parts: [] });

STRING_JOINER.creator([STRING], joiner)
  .creator([STRING, STRING, STRING], joiner)
  .method('add', [TEXT], (self, text) => {
    self.parts.push(text);
    return STRING_JOINER.wrap(self);
  });
