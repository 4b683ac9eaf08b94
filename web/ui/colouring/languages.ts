import { STANDARD_FUNCTIONS } from '../../../core/grammar/functions/standard.ts';
import { KEYWORDS } from '../../../core/grammar/keywords.ts';
import type { Block, Colour, Colouring, Word } from './scanner.ts';

export type CodeLanguage = 'jpql' | 'sql' | 'java' | 'json';

const BLOCK_COMMENT: Block = { open: /\/\*/y, rest: /.*?\*\//y, colour: 'comment' };
const SQL_STRING: Block = { open: /'/y, rest: /[^']*'/y, colour: 'string' };
const NUMBER = /(?:0x[\da-f_]+|(?:\d[\d_]*\.?\d*|\.\d+)(?:e[+-]?\d+)?)[a-z]{0,2}/iy;
const JAVA_STRING = /"(?:[^"\\\n]|\\.)*"?/y;

const wordsOf = (list: string) => new Set(list.trim().split(/\s+/));
const isCapitalised = (text: string) => /^\p{Lu}/u.test(text);

const SQL_KEYWORDS = wordsOf(`
  ADD ALL ALTER AND ANY AS ASC BETWEEN BOTH BY CASCADE CASE CHECK CONSTRAINT CREATE CROSS DEFAULT DEFERRABLE DEFERRED
  DELETE DESC DISTINCT DROP ELSE END ESCAPE EXCEPT EXISTS FALSE FETCH FILTER FIRST FOR FOREIGN FROM FULL GENERATED GROUP
  HAVING IDENTITY ILIKE IN INDEX INITIALLY INNER INSERT INTERSECT INTERVAL INTO IS JOIN KEY LAST LATERAL LEADING LEFT LIKE
  LIMIT NOT NULL NULLS OFFSET ON ONLY OR ORDER OUTER OVER PARTITION PRIMARY RECURSIVE REFERENCES RETURNING RIGHT ROWS
  SELECT SEQUENCE SET SOME TABLE THEN TRAILING TRUE UNION UNIQUE UPDATE USING VALUES WHEN WHERE WITH
  BEGIN COMMIT ROLLBACK`);

const JAVA_KEYWORDS = wordsOf(`
  abstract assert boolean break byte case catch char class continue default do double else enum extends false final
  finally float for if implements import instanceof int interface long new null package private protected public record
  return short static super switch this throw throws transient true try var void while`);

const JPQL_KEYWORDS = wordsOf(KEYWORDS.map(({ keyword }) => keyword).join(' '));
const FUNCTION_NAMES = new Set(STANDARD_FUNCTIONS.map(({ name }) => name));
/** `CURRENT_DATE`, and both `LOCAL` and `LOCAL DATE`. */
const BARE_FUNCTIONS = new Set(
  STANDARD_FUNCTIONS.flatMap(({ name, bare }) => (bare ? [name, name.split(' ')[0]] : [])),
);
const BEFORE_ENTITY = wordsOf('FROM JOIN UPDATE INTO , = AS');

/** Goes by the looks of a word. Colours by meaning follow from the worker, where the analysis is. */
function colourOfJpql({ text, previous, next }: Word): Colour | undefined {
  if (previous === '.') return isCapitalised(text) ? 'type' : 'property';
  if (next === '.') return undefined;
  const word = text.toUpperCase();
  if (next === '(' && FUNCTION_NAMES.has(word)) return 'function';
  if (BARE_FUNCTIONS.has(word) || BARE_FUNCTIONS.has(`${previous.toUpperCase()} ${word}`)) return 'function';
  // The `Order` of `FROM Order o` is no keyword.
  const looksLikeClass = isCapitalised(text) && text !== word;
  if (JPQL_KEYWORDS.has(word) && !(looksLikeClass && BEFORE_ENTITY.has(previous.toUpperCase()))) return 'keyword';
  if (looksLikeClass) return 'type';
  return next === '(' ? 'function' : undefined;
}

function colourOfSql({ text, previous, next }: Word): Colour | undefined {
  if (previous === '.') return 'property';
  if (SQL_KEYWORDS.has(text.toUpperCase())) return 'keyword';
  return next === '(' && text === text.toUpperCase() ? 'function' : undefined;
}

function colourOfJava({ text, previous, next }: Word): Colour | undefined {
  if (JAVA_KEYWORDS.has(text)) return 'keyword';
  if (isCapitalised(text)) return 'type';
  if (next === '(') return 'function';
  return previous === '.' ? 'property' : undefined;
}

export const COLOURINGS: Readonly<Record<CodeLanguage, Colouring>> = {
  jpql: {
    blocks: [BLOCK_COMMENT, SQL_STRING],
    patterns: [
      [/--.*/y, 'comment'],
      [/[:?]?#\{[^}]*\}?|:[\p{L}\p{N}_$]+|\?\d*/uy, 'parameter'],
      [JAVA_STRING, 'string'],
      [/`[^`\n]*`?/y, undefined],
      [NUMBER, 'number'],
    ],
    colourOf: colourOfJpql,
  },
  sql: {
    blocks: [BLOCK_COMMENT, SQL_STRING],
    patterns: [
      [/--.*/y, 'comment'],
      [/\$\d+|\?/y, 'parameter'],
      [/"[^"\n]*"?/y, undefined],
      [NUMBER, 'number'],
    ],
    colourOf: colourOfSql,
  },
  java: {
    blocks: [BLOCK_COMMENT, { open: /"""/y, rest: /(?:[^\\]|\\.)*?"""/y, colour: 'string' }],
    patterns: [
      [/\/\/.*/y, 'comment'],
      [JAVA_STRING, 'string'],
      [/'(?:[^'\\\n]|\\.)*'?/y, 'string'],
      [/@[\w.]+/y, 'parameter'],
      [NUMBER, 'number'],
    ],
    colourOf: colourOfJava,
  },
  json: {
    blocks: [],
    patterns: [
      [/"(?:[^"\\\n]|\\.)*"(?=\s*:)/y, 'property'],
      [JAVA_STRING, 'string'],
      [NUMBER, 'number'],
    ],
    colourOf: ({ text }) => (['true', 'false', 'null'].includes(text) ? 'keyword' : undefined),
  },
};
