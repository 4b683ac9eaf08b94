import { replaceWith } from '../problem.ts';
import type { Repair } from './repair.ts';
import { syntaxError, type Token } from './token.ts';

/** What people bring over from SQL and Java. Each is recognised by its text, and then read as the JPQL that it stands for. */
interface Idiom {
  readonly pattern: RegExp;
  readonly message: string;
  /** What the parser reads in its place. Absent where it is passed over. */
  readonly readAs?: Pick<Token, 'kind' | 'word'>;
  /** Set when `readAs` comes before the matched text, which stays. */
  readonly isInsertion?: boolean;
  /** The replacement, with `$1` for a group. */
  readonly cure?: string;
}

const symbol = (word: string) => ({ kind: 'symbol', word }) as const;
const keyword = (word: string) => ({ kind: 'word', word }) as const;
const anyValue = { kind: 'parameter', word: '' } as const;

// biome-ignore format: a table reads best with a row a line
const IDIOMS: readonly Idiom[] = [
  { pattern: /!(?!=)/y, readAs: keyword('NOT'), cure: 'NOT ', message: 'JPQL writes NOT for !.' },
  { pattern: /\|\|/y, readAs: keyword('OR'), cure: 'OR', message: 'JPQL writes OR between conditions. Its || joins strings.' },
  { pattern: /=>|> +=/y, readAs: symbol('>='), cure: '>=', message: '"At least" is written >=.' },
  { pattern: /=<|< +=/y, readAs: symbol('<='), cure: '<=', message: '"At most" is written <=.' },
  { pattern: /(NOT\s+(?:NULL|EMPTY))\b/iy, readAs: keyword('IS'), isInsertion: true, cure: 'IS $1', message: 'This test starts with IS.' },
  { pattern: /IS\s+NOT(?=\s+(?:[\d':?]|\w+\.))/iy, readAs: symbol('<>'), cure: '<>', message: 'IS tests only for NULL and EMPTY. Compare values with <>.' },
  { pattern: /IS(?=\s+(?:[\d':?]|\w+\.))/iy, readAs: symbol('='), cure: '=', message: 'IS tests only for NULL and EMPTY. Compare values with =.' },
  { pattern: /DATE\s*('[^']*')/iy, readAs: anyValue, cure: '{d $1}', message: "JPQL writes a date as {d '2020-01-31'}." },
  { pattern: /TIME\s*('[^']*')/iy, readAs: anyValue, cure: '{t $1}', message: "JPQL writes a time as {t '23:59:00'}." },
  { pattern: /TIMESTAMP\s*('[^']*')/iy, readAs: anyValue, cure: '{ts $1}', message: "JPQL writes a timestamp as {ts '2020-01-31 23:59:00'}." },
  { pattern: /INTERVAL\s*(?:'[^']*'|\d+|[:?]\w+)(?:\s+(?:YEAR|MONTH|WEEK|DAY|HOUR|MINUTE|SECOND)\b)?/iy, readAs: anyValue, message: 'JPQL has no INTERVAL. Compute the date in Java and pass it as a parameter; Hibernate also takes 7 DAY.' },
  { pattern: /('[^']*')\s*([:?]\w+)\s*('[^']*')/y, readAs: anyValue, cure: 'CONCAT($1, $2, $3)', message: 'Strings and parameters are joined with CONCAT.' },
  { pattern: /@(\w+)/y, readAs: anyValue, cure: ':$1', message: 'A named parameter starts with a colon.' },
  { pattern: /::\w+/y, cure: '', message: 'JPQL has no :: cast. Write CAST(value AS type).' },
  { pattern: /(?<=DISTINCT\s+)ON\s*\([^()]*\)/iy, cure: '', message: 'DISTINCT ON is PostgreSQL, not JPQL. Use GROUP BY or a subquery.' },
  { pattern: /FOR\s+(?:UPDATE|SHARE)(?:\s+(?:NOWAIT|SKIP\s+LOCKED))?/iy, cure: '', message: 'JPQL has no locking clause. Call setLockMode on the Query, or use @Lock.' },
  { pattern: /(?<=^\s*DELETE\s+)(?:\*|\w+)(?=\s+FROM\b)/iy, cure: '', message: 'DELETE removes whole entities, so nothing stands before its FROM.' },
];

export function* idiomAt(text: string, tokens: readonly Token[], index: number): Generator<Repair> {
  const first = tokens[index] as Token;
  const { start } = first;
  for (const { pattern, message, readAs, isInsertion, cure } of IDIOMS) {
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    if (!match) continue;
    const span = { start, end: start + match[0].length };
    let count = 1;
    while ((tokens[index + count]?.end ?? Number.POSITIVE_INFINITY) <= span.end && tokens[index + count]?.text) count++;
    if (tokens[index + count - 1]?.end !== span.end) continue;

    const cured = cure?.replace(/\$(\d)/g, (_, group: string) => match[Number(group)] ?? '');
    const fixes = cured === undefined ? [] : [replaceWith(span, cured, cured ? `Use ${cured.trim()}` : 'Remove it')];
    const problem = syntaxError('foreign-syntax', message, span, fixes);
    if (readAs && isInsertion)
      yield { index, count: 0, tokens: [{ ...readAs, text: '', start, end: start }], problem, evident: true };
    else yield { index, count, tokens: readAs ? [{ ...readAs, text: match[0], ...span }] : [], problem, evident: true };
  }
}
