import type { Grammar } from '../../grammar/definitions.ts';
import { LIMITS } from '../../limits.ts';
import { type Fix, insertAt, type Problem, replaceWith, type Span } from '../../problem.ts';
import type { ProblemCode } from '../../problem-codes.ts';
import { capitalize, excerpt } from '../../wording.ts';
import type { ErrorNode, Expression, Missing, Query } from '../nodes.ts';
import { syntaxError, type Token, type Use } from '../token.ts';

/** The two productions through which the language nests. They are handed in, so that the parser's files form no cycle. */
export interface Recursion {
  expression(p: Parser, level: number, expected: string): Expression;
  query(p: Parser): Query;
}

/** A syntax error, with the index of the token that the parser stood at. */
export interface Fault {
  readonly problem: Problem;
  readonly index: number;
}

export class TooDeep extends Error {
  constructor(readonly at: Span) {
    super('The query nests too deeply.');
  }
}

/** After a fault, this many tokens must fit before the next is believed. */
const TOKENS_TO_RECOVER = 2;
const JOINERS: ReadonlySet<string> = new Set(['AND', 'OR', 'WHERE']);

/** A cursor over the tokens that collects what the productions find wrong. */
export class Parser {
  readonly faults: Fault[] = [];
  readonly uses: Use[] = [];
  readonly skipped: ErrorNode[] = [];
  token: Token;
  index = 0;
  /** Where the last token taken ends. */
  end = 0;
  /** How many of each are open here. */
  parenthesizedQueries = 0;
  subqueries = 0;
  cases = 0;
  private depth = 0;
  private quietUntil = 0;
  private unclosed: number | undefined = undefined;

  constructor(
    readonly text: string,
    readonly tokens: readonly Token[],
    readonly grammar: Grammar,
    readonly recursion: Recursion,
  ) {
    this.token = tokens[0] as Token;
  }

  at(word: string): boolean {
    return this.token.word === word;
  }

  atEnd(): boolean {
    return this.token.kind === 'end';
  }

  peek(ahead = 1): Token {
    const index = this.index + ahead;
    return this.tokens[index < this.tokens.length ? index : this.tokens.length - 1] as Token;
  }

  /** Never moves past the end. Every loop of the parser either takes a token or stops, so it cannot get stuck. */
  next(): Token {
    const taken = this.token;
    if (taken.kind !== 'end') {
      this.end = taken.end;
      this.token = this.tokens[++this.index] as Token;
    }
    return taken;
  }

  eat(word: string): boolean {
    if (this.token.word !== word) return false;
    this.next();
    return true;
  }

  eatOneOf<Word extends string>(words: readonly Word[]): Word | undefined {
    return (words as readonly string[]).includes(this.token.word) ? (this.next().word as Word) : undefined;
  }

  expect(word: string): boolean {
    if (this.eat(word)) return true;
    const isWord = /^\w/.test(word);
    const shown = isWord ? word : `"${word}"`;
    this.reportMissing(shown, [insertAt(this.end, isWord || word === '=' ? ` ${word}` : word, `Add ${shown}`)]);
    return false;
  }

  missing(expected: string): Missing {
    this.reportMissing(expected, this.withoutDangling(expected));
    return { kind: 'Missing', expected, start: this.end, end: this.end };
  }

  /** A query that is put together from pieces easily gets a comma or a connective too many. */
  private withoutDangling(expected: string): Fix[] {
    const previous = this.tokens[this.index - 1];
    if (!previous?.text || (previous.word !== ',' && (expected !== 'a condition' || !JOINERS.has(previous.word))))
      return [];
    const needless = this.at('AND') || this.at('OR') ? this.token : previous;
    return [replaceWith(needless, '', `Remove "${needless.text}"`)];
  }

  reportMissing(expected: string, fixes: readonly Fix[] = []): void {
    const previous = this.tokens[this.index - 1];
    const place = previous ? ` after "${previous.text ? excerpt(this.text, previous) : previous.word}"` : '';
    const isNameMeant = this.token.kind === 'parameter' && expected.endsWith(' name');
    const advice = isNameMeant ? ' A parameter holds a value, and cannot stand for a name.' : '';
    this.fault('missing-part', `${capitalize(expected)} is missing${place}.${advice}`, previous ?? this.token, fixes);
  }

  /** Stays silent directly after another fault, of which this one is most likely an echo. */
  fault(code: ProblemCode, message: string, span: Span, fixes: readonly Fix[] = []): void {
    if (this.index >= this.quietUntil && this.faults.length <= LIMITS.problems)
      this.faults.push({ problem: syntaxError(code, message, span, fixes), index: this.index });
    this.quietUntil = this.index + TOKENS_TO_RECOVER;
  }

  use(what: Use['what'], { start, end }: Span): void {
    this.uses.push({ what, start, end });
  }

  /** Notes a use that reaches from `start` to the last token taken. */
  useFrom(what: Use['what'], start: number): void {
    this.uses.push({ what, start, end: this.end });
  }

  /** Makes an Error node of all up to the next token where `resumes` holds, outside any parentheses that open on the way. */
  skipUntil(resumes: (p: Parser) => boolean, why?: string, cures?: readonly Fix[]): void {
    const { index, token } = this;
    const believed = index >= this.quietUntil;
    for (let open = 0; !this.atEnd() && (open > 0 || this.index === index || !resumes(this)); this.next()) {
      if (this.at('(')) open++;
      else if (this.at(')') && open > 0) open--;
    }
    if (this.index === index) return;
    const span = { start: token.start, end: this.end };
    this.skipped.push({ kind: 'Error', ...span });
    this.quietUntil = this.index + TOKENS_TO_RECOVER;
    if (!believed) return;
    const message = why ?? `"${excerpt(this.text, span)}" does not belong here.`;
    const fixes =
      cures ?? (this.index === index + 1 ? [replaceWith(span, '', `Remove "${excerpt(this.text, span)}"`)] : []);
    this.faults.push({ problem: syntaxError('unexpected-text', message, span, fixes), index });
  }

  /** Takes the ")" of an opened "(". When the text has one for it, whatever stands before that is stray. */
  closeParenthesis(): void {
    if (this.eat(')')) return;
    this.unclosed ??= this.tokens.reduce((sum, { word }) => sum + Number(word === '(') - Number(word === ')'), 0);
    if (this.unclosed > 0) this.unclosed--;
    else this.skipUntil((p) => p.at(')'));
    this.expect(')');
  }

  /** For a construct whose "(" is required. Without it, a ")" is taken if there is one. */
  inParentheses<T>(inside: (p: Parser) => T): T {
    if (this.eat('(')) {
      const result = inside(this);
      this.closeParenthesis();
      return result;
    }
    const edits = [{ start: this.token.start, end: this.token.start, text: '(' }];
    this.reportMissing('"("', [{ title: 'Add the parentheses', edits }]);
    const result = inside(this);
    if (!this.eat(')')) edits.push({ start: this.end, end: this.end, text: ')' });
    return result;
  }

  commaList<T>(item: (p: Parser) => T): T[] {
    const items = [item(this)];
    while (this.eat(',')) items.push(item(this));
    return items;
  }

  /** Keeps the tree shallow enough for everything that walks it by recursion. */
  descend(): void {
    if (++this.depth > LIMITS.nesting) throw new TooDeep(this.token);
  }

  ascend(levels = 1): void {
    this.depth -= levels;
  }
}
