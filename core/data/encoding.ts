import { decodeText, looksBinary } from '../text/decode.ts';
import { Ambiguity, type Conventions } from './csv/conventions.ts';

const WESTERN = 'windows-1252';

const ENCODINGS = new Map([
  [WESTERN, 'Western'],
  ['utf-8', 'UTF-8'],
  ['windows-1250', 'Central European'],
  ['windows-1251', 'Cyrillic'],
  ['gbk', 'Chinese'],
  ['shift_jis', 'Japanese'],
  ['euc-kr', 'Korean'],
]);

/** What other encodings look like as Windows-1252: a run of accents, a pair of UTF-8 bytes, or a symbol inside a word. */
const GARBLED = /[^\p{ASCII}\s]{3}|[ÂÃ][\xa0-\xbf‰–œŸ]|\p{L}[£¥¯³¹¼¾¿]\p{L}|[\x80-\x9f]/u;

/** A file that is not Unicode is taken as Windows-1252, unless it then reads as nonsense. No stray byte is lost unasked. */
export function readText(bytes: Uint8Array, { encoding: chosen }: Conventions): string | Ambiguity {
  const { text, encoding } = decodeText(bytes);
  const decode = (label: string) => (label === encoding ? text : new TextDecoder(label).decode(bytes));
  const isCertain = encoding === 'utf-8' ? isStrictUtf8(bytes) : encoding !== WESTERN;
  if (isCertain || looksBinary(text)) return text;
  if (chosen) return decode(chosen);
  const line = text
    .split(/\r\n?|\n/)
    .findIndex((each) => (encoding === WESTERN ? GARBLED.test(each) : each.includes('\uFFFD')));
  if (line < 0) return text;
  const choices = [...ENCODINGS].map(([label, name]) => {
    const sample = /\p{L}{0,6}[^\p{ASCII}][^,;\t"]{0,10}/u.exec(decode(label).split(/\r\n?|\n/, line + 1)[line] ?? '');
    return { label: `${name}: ${sample?.[0] ?? ''}`, conventions: { encoding: label } };
  });
  return new Ambiguity(
    `Line ${line + 1} is not valid UTF-8, and the file does not say its encoding. Which of these reads right?`,
    choices,
  );
}

function isStrictUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
