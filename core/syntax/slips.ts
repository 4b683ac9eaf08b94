import { STANDARD_FUNCTIONS } from '../grammar/functions/standard.ts';
import { KEYWORDS } from '../grammar/keywords.ts';
import { insertAt, replaceWith } from '../problem.ts';
import { slipsBetween } from '../spelling.ts';
import { idiomAt } from './idioms.ts';
import type { Repair } from './repair.ts';
import { syntaxError, type Token } from './token.ts';
import { wordToken } from './words.ts';

const KEYWORD_WORDS = [...new Set(KEYWORDS.flatMap(({ keyword }) => keyword.split(' ')))];
const SPELT_RIGHT: ReadonlySet<string> = new Set([...KEYWORD_WORDS, ...STANDARD_FUNCTIONS.map(({ name }) => name)]);
/** Words that begin a line of a query, and so get glued to the line before when Java strings are joined. */
const LINE_STARTERS = 'WHERE FROM AND OR JOIN LEFT INNER ORDER GROUP HAVING SET ON UNION WHEN THEN ELSE END'.split(' ');
const LINE_ENDERS = 'SELECT FROM WHERE AND OR JOIN FETCH BY SET ON HAVING DISTINCT ORDER GROUP NOT'.split(' ');
const INSERTIONS = '( ) FROM WHERE , JOIN AND = SELECT SET BY THEN WHEN ELSE END ON IS IN'.split(' ');

/** How many tokens after an idiom the parser may stumble: in `a || e.address.city = 1`, at the `=`. */
const IDIOM_REACH = 8;

/** The slips that could explain a fault at `index`, most likely first. */
export function* repairsNear(text: string, tokens: readonly Token[], index: number): Generator<Repair> {
  for (let place = index + 1; place >= index - IDIOM_REACH; place--)
    if (tokens[place]?.text) yield* idiomAt(text, tokens, place);
  // A slip is often noticed late, since a misspelt keyword first passes for a name.
  const places = [index, index - 1, index - 2, index - 3, index + 1].filter((place) => tokens[place]?.text);
  for (const guess of [doubled, plainlyGlued, misspelt, glued]) for (const place of places) yield* guess(tokens, place);
  if (!tokens[index]?.text) return;
  for (const word of INSERTIONS)
    for (const place of places.filter((at) => at <= index)) yield* inserted(tokens, place, word);
  yield removal(tokens, index, false);
}

function removal(tokens: readonly Token[], index: number, isDoubled: boolean): Repair {
  const token = tokens[index] as Token;
  const why = token.word === ')' ? 'This ")" closes nothing.' : `"${token.text}" does not belong here.`;
  const withSpace = { start: isDoubled ? (tokens[index - 1] as Token).end : token.start, end: token.end };
  const fixes = [replaceWith(withSpace, '', `Remove "${token.text}"`)];
  const problem = syntaxError('unexpected-text', isDoubled ? `"${token.text}" is written twice.` : why, token, fixes);
  return { index, count: 1, tokens: [], problem, evident: isDoubled };
}

function* doubled(tokens: readonly Token[], index: number): Generator<Repair> {
  const { word } = tokens[index] as Token;
  if (word && word !== ')' && word === tokens[index - 1]?.word) yield removal(tokens, index, true);
}

function isPartOfPath(tokens: readonly Token[], index: number): boolean {
  return tokens[index - 1]?.word === '.' || tokens[index + 1]?.word === '.';
}

function* misspelt(tokens: readonly Token[], index: number): Generator<Repair> {
  const token = tokens[index] as Token;
  const { kind, text } = token;
  const word = text.toUpperCase();
  if (kind !== 'word' || word.length < 2 || SPELT_RIGHT.has(word) || isPartOfPath(tokens, index)) return;
  for (const keyword of KEYWORD_WORDS) {
    if (Math.abs(keyword.length - word.length) > 2 || slipsBetween(word, keyword) > (keyword.length > 6 ? 2 : 1))
      continue;
    const meant = text === text.toLowerCase() ? keyword.toLowerCase() : keyword;
    const problem = syntaxError('misspelt-keyword', `"${text}" is not a keyword. Did you mean ${keyword}?`, token, [
      replaceWith(token, meant),
    ]);
    yield { index, count: 1, tokens: [{ ...token, word: keyword }], problem, evident: true };
  }
}

/** `sWHERE` is near enough to be a misspelling, but a change of case, or an `s` elsewhere in the query, says otherwise. */
function* plainlyGlued(tokens: readonly Token[], index: number): Generator<Repair> {
  const changesCase = /\p{Ll}\p{Lu}{2}/u.test((tokens[index] as Token).text);
  const isUsedElsewhere = ({ text, word }: Token) =>
    !SPELT_RIGHT.has(word) && tokens.some((token) => token.text === text);
  for (const repair of glued(tokens, index)) if (changesCase || repair.tokens.some(isUsedElsewhere)) yield repair;
}

function* glued(tokens: readonly Token[], index: number): Generator<Repair> {
  const token = tokens[index] as Token;
  const upper = token.text.toUpperCase();
  if ((token.kind !== 'word' && token.kind !== 'parameter') || SPELT_RIGHT.has(upper)) return;
  const cuts = [
    ...LINE_STARTERS.filter((word) => upper.endsWith(word)).map((word) => token.text.length - word.length),
    ...LINE_ENDERS.filter((word) => upper.startsWith(word)).map((word) => word.length),
  ];
  for (const cut of cuts.filter((at) => at > (token.kind === 'parameter' ? 1 : 0) && at < token.text.length)) {
    const [before, after] = [token.text.slice(0, cut), token.text.slice(cut)];
    const at = token.start + cut;
    const first = token.kind === 'word' ? wordToken(before, token.start) : { ...token, text: before, end: at };
    const message = `A space is missing between "${before}" and "${after}", as happens where two Java strings are joined.`;
    const problem = syntaxError('missing-space', message, token, [insertAt(at, ' ', 'Add the space')]);
    yield { index, count: 1, tokens: [first, wordToken(after, at)], problem, evident: true };
  }
}

function* inserted(tokens: readonly Token[], index: number, word: string): Generator<Repair> {
  const token = tokens[index] as Token;
  const previous = tokens[index - 1];
  if (token.word === '.' || previous?.word === '.' || (!previous && SPELT_RIGHT.has(token.word))) return;
  // A "(" could go in many places, and only one after a name is likely to have been forgotten.
  if (word === '(' && previous?.kind !== 'word') return;
  const isSymbol = !/\w/.test(word);
  const trails = previous !== undefined && (word === ',' || word === ')' || word === 'END');
  const at = trails ? previous.end : token.start;
  const shown = isSymbol ? `"${word}"` : word;
  const text = trails ? (isSymbol ? word : ` ${word}`) : word === '(' ? word : `${word} `;
  const what = word === '=' ? 'An operator such as =' : word === 'AND' ? 'AND or OR' : word === ',' ? 'A comma' : shown;
  const place = trails ? `after "${previous.text}"` : `before "${token.text}"`;
  const problem = syntaxError('missing-part', `${what} is missing ${place}.`, trails ? previous : token, [
    insertAt(at, text, `Add ${shown}`),
  ]);
  const ghost: Token = { kind: isSymbol ? 'symbol' : 'word', text: '', word, start: at, end: at };
  yield { index, count: 0, tokens: [ghost], problem, evident: false };
}
