import { replaceWith } from '../problem.ts';
import type { Repair } from './repair.ts';
import { syntaxError, type Token } from './token.ts';

type Reading = Pick<Token, 'kind' | 'word'>;

/** What people bring over from SQL and Java. Each is recognised by its text, and then read as the JPQL that it stands for. */
interface Idiom {
  readonly pattern: RegExp;
  readonly message: string;
  /** What the parser reads in place of each matched token; the last takes all the rest. Absent where it is passed over. */
  readonly readAs?: readonly Reading[];
  /** Set when `readAs` comes before the matched text, which stays. */
  readonly isInsertion?: boolean;
  /** The replacement, with `$1` for a group. */
  readonly cure?: string;
}

const words = (...all: string[]) => all.map((word): Reading => ({ kind: /\w/.test(word) ? 'word' : 'symbol', word }));
const anyValue: Reading[] = [{ kind: 'parameter', word: '' }];
const anyName: Reading[] = [{ kind: 'word', word: '' }];

const ONLY_NULL = 'IS tests only for NULL and EMPTY.';
const ONLY_EQUALS = 'SET assigns only with =.';
const COLON = 'A named parameter starts with a colon.';

/** A sign that some other program or habit has respelt. */
const sign = (pattern: RegExp, word: string): Idiom => ({
  pattern,
  readAs: words(word),
  cure: word,
  message: `JPQL writes this as ${word}.`,
});

// biome-ignore format: a table reads best with a row a line
const IDIOMS: readonly Idiom[] = [
  // Operators
  { pattern: /!(?!=)/y, readAs: words('NOT'), cure: 'NOT ', message: 'JPQL writes NOT for !.' },
  { pattern: /\|\|/y, readAs: words('OR'), cure: 'OR', message: 'JPQL writes OR between conditions. Its || joins strings.' },
  sign(/=>|> +=|≥|&gt;=/y, '>='),
  sign(/=<|< +=|≤|&lt;=/y, '<='),
  sign(/NOT\s*=|≠|< +>|&lt;(?:&gt;|>)/iy, '<>'),
  sign(/&gt;/y, '>'),
  sign(/&lt;/y, '<'),
  sign(/EQUALS\b/iy, '='),
  sign(/[–−]/y, '-'),
  { pattern: /(NOT\s+(?:NULL|EMPTY))\b/iy, readAs: words('IS'), isInsertion: true, cure: 'IS $1', message: 'This test starts with IS.' },
  { pattern: /NOT\s+IS\b/iy, readAs: words('IS', 'NOT'), cure: 'IS NOT', message: 'NOT comes after IS.' },
  { pattern: /IS\s+NOT(?=\s+(?:[\d':?]|\w+\.))/iy, readAs: words('<>'), cure: '<>', message: `${ONLY_NULL} Compare values with <>.` },
  { pattern: /IS(?=\s+(?:[\d':?]|\w+\.))/iy, readAs: words('='), cure: '=', message: `${ONLY_NULL} Compare values with =.` },
  { pattern: /IS(?=\s+(?:NOT\s+)?(?:LIKE|IN|BETWEEN|MEMBER)\b)/iy, cure: '', message: ONLY_NULL },
  { pattern: /(?<!\.)([\w.]+)\s+INSTANCE\s*OF\s+(\w+)/iy, readAs: anyValue, cure: 'TYPE($1) = $2', message: 'JPQL tests the exact class with TYPE.' },
  { pattern: /(?<=BETWEEN\s+[^\s,]+\s*),|,(?=\s*[\w.]+\s*(?:[=<>]|(?:LIKE|IN|IS)\b))/iy, readAs: words('AND'), cure: ' AND', message: 'JPQL writes AND here, not a comma.' },

  // Values
  { pattern: /DATE\s*('[^']*')/iy, readAs: anyValue, cure: '{d $1}', message: "JPQL writes a date as {d '2020-01-31'}." },
  { pattern: /TIME\s*('[^']*')/iy, readAs: anyValue, cure: '{t $1}', message: "JPQL writes a time as {t '23:59:00'}." },
  { pattern: /TIMESTAMP\s*('[^']*')/iy, readAs: anyValue, cure: '{ts $1}', message: "JPQL writes a timestamp as {ts '2020-01-31 23:59:00'}." },
  { pattern: /INTERVAL\s*(?:'[^']*'|\d+|[:?]\w+)(?:\s+(?:YEAR|MONTH|WEEK|DAY|HOUR|MINUTE|SECOND)\b)?/iy, readAs: anyValue, message: 'JPQL has no INTERVAL. Compute the date in Java and pass it as a parameter; Hibernate also takes 7 DAY.' },
  { pattern: /('[^']*')\s*([:?]\w+)\s*('[^']*')/y, readAs: anyValue, cure: 'CONCAT($1, $2, $3)', message: 'Strings and parameters are joined with CONCAT.' },
  { pattern: /(?<=LIKE\s+)(%\w+%?|\w+%)/iy, readAs: anyValue, cure: "'$1'", message: 'A pattern is a string, so it needs quotes.' },
  { pattern: /@(\w+)|\?([a-z]\w*)|\$\{(\w+)\}/iy, readAs: anyValue, cure: ':$1$2$3', message: COLON },
  { pattern: /:=\s*(\w+)/y, readAs: [...words('='), ...anyValue], cure: '= :$1', message: COLON },
  { pattern: /::\w+/y, cure: '', message: 'JPQL has no :: cast. Write CAST(value AS type).' },
  { pattern: /(?<=(?:\b(?:FROM|JOIN|AS)\s+|\.))(["'])(\w+)\1/iy, readAs: anyName, cure: '$2', message: 'JPQL writes a name without quotes.' },

  // Clauses
  { pattern: /FETCH\s+JOIN\b/iy, readAs: words('JOIN', 'FETCH'), cure: 'JOIN FETCH', message: 'FETCH comes after JOIN.' },
  { pattern: /(?<=\b(?:FROM|JOIN)\s+[\w.]+\s+\w+\s+)AND\b/iy, readAs: words('WHERE'), cure: 'WHERE', message: 'The first condition comes after WHERE, not AND.' },
  sign(/SORT(?=\s+BY\b)/iy, 'ORDER'),
  sign(/ASCENDING\b/iy, 'ASC'),
  sign(/DESCENDING\b/iy, 'DESC'),
  { pattern: /(?<=\bORDER\s+BY\s+[\w.:?]+\s+)[:?]\w+/iy, message: 'A parameter holds a value, so it cannot give the direction. Put ASC or DESC into the text in Java.' },
  { pattern: /(?<=,\s*)DISTINCT\b/iy, message: 'DISTINCT comes directly after SELECT, and holds for the whole row.' },
  { pattern: /(?<=DISTINCT\s+)ON\s*\([^()]*\)/iy, cure: '', message: 'DISTINCT ON is PostgreSQL, not JPQL. Use GROUP BY or a subquery.' },
  { pattern: /FOR\s+(?:UPDATE|SHARE)(?:\s+(?:NOWAIT|SKIP\s+LOCKED))?/iy, cure: '', message: 'JPQL has no locking clause. Call setLockMode on the Query, or use @Lock.' },
  { pattern: /(?<=^\s*DELETE\s+)(?:\*|\w+)(?=\s+FROM\b)/iy, cure: '', message: 'DELETE removes whole entities, so nothing stands before its FROM.' },
  { pattern: /(?<=^\s*UPDATE\s+)FROM\b/iy, cure: '', message: 'UPDATE names its entity without FROM.' },
  { pattern: /(?<==\s*\S+\s+)SET\b/iy, readAs: words(','), cure: ',', message: 'SET is written once, with commas between the assignments.' },
  { pattern: /(?<=([\w.]+)\s*)([-+*/])=(?=\s*[\w.:?]+\s*(?:,|WHERE\b|$))/iy, readAs: words('='), cure: '= $1 $2', message: ONLY_EQUALS },
  // With more than one operand after it, the same cure would change what is worked out first.
  { pattern: /[-+*/]=/y, readAs: words('='), message: ONLY_EQUALS },
];

export function* idiomAt(text: string, tokens: readonly Token[], index: number): Generator<Repair> {
  const { start } = tokens[index] as Token;
  for (const { pattern, message, readAs = [], isInsertion, cure } of IDIOMS) {
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    if (!match) continue;
    const span = { start, end: start + match[0].length };
    let count = 1;
    while ((tokens[index + count]?.end ?? Number.POSITIVE_INFINITY) <= span.end && tokens[index + count]?.text) count++;
    if (tokens[index + count - 1]?.end !== span.end) continue;

    const cured = cure?.replace(/\$(\d)/g, (_, group: string) => match[Number(group)] ?? '');
    const fixes = cured === undefined ? [] : [replaceWith(span, cured, cured ? `Use ${cured.trim()}` : 'Remove it')];
    const read = readAs.map((reading, place): Token => {
      if (isInsertion) return { ...reading, text: '', start, end: start };
      const token = tokens[index + place] as Token;
      const end = place === readAs.length - 1 ? span.end : token.end;
      return { ...reading, text: text.slice(token.start, end), start: token.start, end };
    });
    const problem = syntaxError('foreign-syntax', message, span, fixes);
    yield { index, count: isInsertion ? 0 : count, tokens: read, problem, evident: true };
  }
}
