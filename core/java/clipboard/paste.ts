import { type Piece, readConcatenation, withParameters } from './concatenation.ts';
import { type Token, tokenize } from './tokens.ts';

export interface PastedQuery {
  readonly query: string;
  /** Whether it stood in Spring Data's `@Query`. */
  readonly spring: boolean;
  /** Whether the Java says that it is SQL. */
  readonly native: boolean;
  /** The Java variables joined into it, each now a parameter. */
  readonly variables: readonly string[];
  /** How many more queries the Java held after this one. */
  readonly others: number;
}

/** A longer text stays as it is. */
const MAX_PASTE_LENGTH = 100_000;

interface Candidate {
  readonly pieces: Piece[];
  /** The annotation or method that takes it. */
  taker?: string;
}

const CLAUSE =
  /^\s*\(?\s*(select|from|where|update|delete|insert|with|set|(left|inner)\b.*join|join|and|or|having|(order|group)\s+by)\s/i;
const STATEMENT = /^\s*\(?\s*(select\s[\s\S]*from|from\s|update\s|delete\s|insert\s|with\s)/i;
const TAKER = /(^@|\.)(Named)?(Native)?Query$|(^|\.)create\w*Query$/;
const TYPE_DECLARATION = /(?:^|[\s;])(?:class|interface|enum|record)\s+\p{Lu}[^;'"{]{0,1000}\{/u;

/** Whether a text holds a whole class, which is for the import rather than the editor. */
export function isJavaSource(text: string): boolean {
  return !CLAUSE.test(text) && TYPE_DECLARATION.test(text);
}

/**
 * The query in a piece of Java: a string, a concatenation, a text block, an annotation, or statements that build one.
 * Gives nothing for any other text, and so never for JPQL.
 */
export function queryFromJava(text: string): PastedQuery | undefined {
  if (text.length > MAX_PASTE_LENGTH || !text.includes('"') || isJavaSource(text)) return undefined;
  const tokens = tokenize(withOuterQuotes(text.trim())) ?? [];
  if (tokens[0]?.kind === 'word' && CLAUSE.test(`${tokens[0].text} `)) return undefined;
  const [candidate, ...others] = bareExpression(tokens) ?? candidatesIn(tokens);
  if (!candidate) return undefined;
  const { pieces, taker = '' } = candidate;
  const isNativeFlag = (token: Token, index: number) =>
    token.text === 'nativeQuery' && tokens[index + 2]?.text === 'true';
  return {
    query: withParameters(pieces).replace(/\n+$/, ''),
    spring: /^@(.*\.)?Query$/.test(taker),
    native: /Native|SQL/.test(taker) || tokens.some(isNativeFlag),
    variables: [...new Set(pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.variable)))],
    others: others.length,
  };
}

/** A selection that begins just inside the first literal of a concatenation, and may end inside the last. */
function withOuterQuotes(text: string): string {
  if (!CLAUSE.test(text) || !/^[^"\n]*"[ \t]*(\+[ \t]*\r?\n|\r?\n\s*\+)\s*"/.test(text)) return text;
  return tokenize(`"${text}`) ? `"${text}` : `"${text}"`;
}

function bareExpression(tokens: readonly Token[]): Candidate[] | undefined {
  const start = tokens.findIndex(({ kind, text }) => kind !== 'symbol' || !['+', '('].includes(text));
  if (tokens[start]?.kind !== 'string') return undefined;
  const { pieces, end } = readConcatenation(tokens, start, new Map());
  const text = withParameters(pieces);
  // HQL has strings in double quotes too: "Smith", "a" + "b", or "x" = e.name.
  const isHql = tokens.slice(start, end).some(({ kind, text }) => kind === 'symbol' && /[=<>]/.test(text));
  const isQuery = CLAUSE.test(text) || /\b(from\s+\w+\s+\w|where\s+\w+\.)|\n/i.test(text);
  return isQuery && !isHql ? [{ pieces: [...pieces] }] : [];
}

/** Follows the strings that statements declare, append to and pass on. */
function candidatesIn(tokens: readonly Token[]): Candidate[] {
  const known = new Map<string, Piece[]>();
  const taken: Candidate[] = [];
  const textAt = (index: number) => (tokens[index]?.kind === 'string' ? '' : (tokens[index]?.text ?? ''));
  let target = '';
  for (let at = 0; at < tokens.length; at++) {
    const [word, next] = [textAt(at), textAt(at + 1)];
    const read = (from: number) => {
      const { pieces, end } = readConcatenation(tokens, from, known);
      at = end - 1;
      // Variables that double each other must not fill the memory.
      return pieces.slice(0, tokens.length);
    };
    if (next === '(' && TAKER.test(word)) {
      const from = word.startsWith('@') ? queryElement(tokens, at) : at + 2;
      if (from !== undefined) taken.push({ pieces: read(from), taker: word });
    } else if (next === '+=' || (next === '(' && word.endsWith('.append'))) {
      target = word.replace(/\.append$/, '') || target;
      known.set(target, [...(known.get(target) ?? []), ...read(at + 2)]);
    } else if (next === '=' && /^StringBu(ilder|ffer)$/.test(textAt(at + 3))) {
      target = word;
      known.set(word, read(at + 5));
    } else if (next === '=' && isStringVariable(textAt(at - 1), word, known) && !startsWithCall(tokens, at + 2)) {
      known.set(word, read(at + 2));
    }
  }
  const hasText = ({ pieces }: Candidate) => pieces.some((piece) => typeof piece === 'string');
  const declared = [...known.values()].map((pieces) => ({ pieces }));
  const statements = declared.filter(({ pieces }) => STATEMENT.test(withParameters(pieces)));
  // A string that a later one begins with is only a part of it.
  const complete = statements.filter(
    (part, index) => !statements[index + 1]?.pieces.join().startsWith(part.pieces.join()),
  );
  return taken.some(hasText) ? taken.filter(hasText) : complete;
}

/** In JPQL too a name may stand before `=`, so it must be declared, or be named like a query. */
function isStringVariable(before: string, name: string, known: ReadonlyMap<string, unknown>): boolean {
  return /^(String|var)$/.test(before) || known.has(name) || /^\w*(query|jpql|hql|sql)\w*$/i.test(name);
}

function startsWithCall(tokens: readonly Token[], index: number): boolean {
  return tokens[index]?.kind === 'word' && tokens[index + 1]?.text === '(';
}

/** Where the query stands among the elements of the annotation at `index`. */
function queryElement(tokens: readonly Token[], index: number): number | undefined {
  if (tokens[index + 3]?.text !== '=') return index + 2;
  const element = tokens[index]?.text.includes('Named') ? 'query' : 'value';
  for (let at = index + 2; at < tokens.length && !TAKER.test(tokens[at]?.text ?? ''); at++) {
    if (tokens[at]?.text === element && tokens[at + 1]?.text === '=') return at + 2;
  }
  return undefined;
}
