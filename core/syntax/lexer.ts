import type { Grammar } from '../grammar/definitions.ts';
import { grammarOf } from '../grammar/grammars.ts';
import { insertAt, type Problem, replaceWith } from '../problem.ts';
import {
  apostropheStringEnd,
  firstSuspectString,
  isTypographicQuote,
  likelyStringEnd,
  quoteString,
  stringEnd,
  stringValue,
} from './strings.ts';
import { syntaxError, type Token, type TokenKind, type Use } from './token.ts';
import { addToHash, hashedWordToken } from './words.ts';

export interface Lexed {
  /** Without comments. The last one is of kind `end`. */
  readonly tokens: Token[];
  readonly comments: Token[];
  readonly problems: Problem[];
  readonly uses: Use[];
  /** Where a string or comment opens that is never closed. What follows it cannot be trusted. */
  readonly unclosedAt: number | undefined;
}

const WORD_START = /[\p{L}\p{Nl}\p{Sc}\p{Pc}]/uy;
const WORD_REST = /[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]*/uy;
const NUMBER =
  /0x[\da-f_]+(?:\.?[\da-f_]*p[+-]?\d+[fd]?|l)?|(?:\d[\d_]*(?:\.(?![a-cg-z_$]|[d-f][a-z_$])[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?(?:(?:b[id]|[lfd])(?![\w$]))?/iy;
const TIME = String.raw`\d\d?:\d\d(?::\d\d(?:\.\d+)?)?`;
const DATETIME = new RegExp(
  String.raw`\d{4}-\d\d?-\d\d?(?:[ T]${TIME}(?: ?[+-]\d\d?(?::\d\d|(?![\d.]| *[a-z])))?)?|${TIME}`,
  'iy',
);
const BEFORE_DATETIME: ReadonlySet<string> = new Set(['DATE', 'TIME', 'DATETIME', '{', 'D', 'T', 'TS']);
/** `a --1` is arithmetic, so two dashes start a comment only before a space and a word. */
const LINE_COMMENT = /(?:\/\/|--(?= +\p{L}+(?![.(\w])))[^\r\n]*/uy;
const ODD_SPACES = /[\u00a0\u2007\u202f\u200b\u2060\ufeff]+/y;
const PAIRS = ['<>', '<=', '>=', '!=', '^=', '||', '==', '&&'];

const [DOT, COMMA, OPEN, CLOSE] = [...'.,()'].map((symbol) => symbol.charCodeAt(0));
const isDigit = (code: number) => code >= 48 && code <= 57;
const isAsciiWordStart = (code: number) => ((code | 32) >= 97 && (code | 32) <= 122) || code === 95 || code === 36;

/** A table, since this is asked of nearly every character. */
const WORD_PARTS = Uint8Array.from({ length: 128 }, (_, code) => Number(isAsciiWordStart(code) || isDigit(code)));
const isAsciiWordPart = (code: number) => code < 128 && WORD_PARTS[code] === 1;

export function tokenize(text: string, grammar: Grammar = grammarOf()): Lexed {
  const lexed = new Lexer(text, grammar, -1).run();
  if (lexed.unclosedAt === undefined) return lexed;
  const suspect = firstSuspectString(text, lexed.tokens);
  return suspect && suspect.start < lexed.unclosedAt ? new Lexer(text, grammar, suspect.start).run() : lexed;
}

class Lexer implements Lexed {
  readonly tokens: Token[] = [];
  readonly comments: Token[] = [];
  readonly problems: Problem[] = [];
  readonly uses: Use[] = [];
  unclosedAt: number | undefined = undefined;
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly grammar: Grammar,
    private readonly cutStringAt: number,
  ) {}

  run(): Lexed {
    const { text } = this;
    if (text.charCodeAt(0) === 0xfeff) this.position = 1;
    while (this.position < text.length) {
      const code = text.charCodeAt(this.position);
      if (code === 32 || (code >= 9 && code <= 13)) this.position++;
      else if (isAsciiWordStart(code)) this.word();
      else if (code === DOT) this.dot();
      else if (code === COMMA || code === OPEN || code === CLOSE) this.single(text.charAt(this.position));
      else if (isDigit(code)) this.number();
      else if (code < 128) this.punctuation(text.charAt(this.position));
      else this.beyondAscii();
    }
    this.tokens.push({ kind: 'end', text: '', word: '', start: text.length, end: text.length });
    return this;
  }

  private take(kind: TokenKind, end: number, word = ''): Token {
    const token = { kind, text: this.text.slice(this.position, end), word, start: this.position, end };
    (kind === 'comment' ? this.comments : this.tokens).push(token);
    this.position = end;
    return token;
  }

  /** Where a match that begins at `start` ends, or -1. */
  private match(pattern: RegExp, start = this.position): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  private wordEnd(start: number): number {
    const { text } = this;
    let end = start;
    while (end < text.length && isAsciiWordPart(text.charCodeAt(end))) end++;
    return end < text.length && text.charCodeAt(end) > 127 ? this.match(WORD_REST, end) : end;
  }

  private word(): void {
    const { text, position: start } = this;
    let end = start;
    let hash = 0;
    let code = 0;
    for (; end < text.length; end++) {
      code = text.charCodeAt(end);
      if (!isAsciiWordPart(code)) break;
      hash = addToHash(hash, code);
    }
    if (code > 127) end = this.match(WORD_REST, end);
    const token = hashedWordToken(text, start, end, hash);
    const { words } = this.grammar;
    const isAdded = words.size > 0 && token.word === '' && words.has(token.text.toUpperCase());
    this.tokens.push(isAdded ? { ...token, word: token.text.toUpperCase() } : token);
    // Most words have one space after them.
    this.position = code === 32 ? end + 1 : end;
  }

  private number(): void {
    const datetimeEnd = BEFORE_DATETIME.has(this.tokens.at(-1)?.word ?? '') ? this.match(DATETIME) : -1;
    if (datetimeEnd >= 0) this.take('datetime', datetimeEnd);
    else this.take('number', this.match(NUMBER));
  }

  private punctuation(character: string): void {
    const next = this.text.charAt(this.position + 1);
    if (character === "'" || character === '"') this.string();
    else if (character === ':' || character === '?') this.parameter(character, next);
    else if (character === '`') this.quotedName();
    else if (character === '#' && next === '{') this.springExpression('word', this.position + 1);
    else if (character === '/' && next === '*') this.blockComment();
    else if (character === next && this.match(LINE_COMMENT) >= 0) this.lineComment();
    else this.symbol(character);
  }

  private dot(): void {
    const startsNumber = this.position + 1 < this.text.length && isDigit(this.text.charCodeAt(this.position + 1));
    if (startsNumber && !this.followsName()) this.number();
    else this.single('.');
  }

  private single(character: string): void {
    const start = this.position++;
    this.tokens.push({ kind: 'symbol', text: character, word: character, start, end: start + 1 });
  }

  private followsName(): boolean {
    const last = this.tokens.at(-1);
    return last?.kind === 'word' && last.end === this.position && last.word === '';
  }

  private symbol(character: string): void {
    const startsHere = (symbol: string) => this.text.startsWith(symbol, this.position);
    const mayGoOn = this.text.charCodeAt(this.position + 1) !== 32;
    const symbol = (mayGoOn && (this.grammar.symbols.find(startsHere) ?? PAIRS.find(startsHere))) || character;
    this.take('symbol', this.position + symbol.length, symbol);
  }

  private beyondAscii(): void {
    const start = this.position;
    const character = String.fromCodePoint(this.text.codePointAt(start) as number);
    if (this.match(WORD_START) >= 0) this.word();
    else if (isTypographicQuote(character)) this.string();
    else if (this.match(ODD_SPACES) >= 0) this.oddSpaces();
    else if (/\s/.test(character)) this.position++;
    else this.take('symbol', start + character.length, character);
  }

  private oddSpaces(): void {
    const span = { start: this.position, end: this.match(ODD_SPACES) };
    const what = /[\u00a0\u2007\u202f]/.test(this.text.slice(span.start, span.end)) ? 'a no-break' : 'an invisible';
    const message = `This is ${what} space, as web pages and word processors leave. JPQL takes only plain spaces.`;
    this.problems.push(
      syntaxError('typographic-character', message, span, [replaceWith(span, ' ', 'Use a plain space')]),
    );
    this.position = span.end;
  }

  private string(): void {
    const start = this.position;
    const quote = this.text.charAt(start);
    if (start === this.cutStringAt && this.stringWithApostrophe()) return;
    const end = start === this.cutStringAt ? -1 : stringEnd(this.text, start);
    const token = this.take('string', end < 0 ? likelyStringEnd(this.text, start) : end);
    if (end < 0) this.unclosed(token, 'string', quote);
    else if (quote === '"') this.uses.push({ what: 'doubleQuotes', start, end });
    else if (quote !== "'") {
      const message = "These are typographic quotes, as word processors make. JPQL strings take plain ones: '...'.";
      const fix = replaceWith(token, quoteString(stringValue(token)), 'Use plain quotes');
      this.problems.push(syntaxError('typographic-character', message, token, [fix]));
    }
  }

  private stringWithApostrophe(): boolean {
    const end = apostropheStringEnd(this.text, this.position);
    if (end < 0) return false;
    const token = this.take('string', end);
    const fix = replaceWith(token, quoteString(token.text.slice(1, -1).replace("\\'", "'")), 'Double the quote');
    this.problems.push(syntaxError('bad-literal', "A quote inside a string is written twice: ''.", token, [fix]));
    return true;
  }

  private unclosed(token: Token, what: string, closer: string): void {
    if (this.unclosedAt !== undefined) return;
    this.unclosedAt = token.start;
    const fix = insertAt(token.end, closer, `Close it with ${closer}`);
    this.problems.push(
      syntaxError('unclosed-text', `This ${what} is never closed: ${closer} is missing.`, token, [fix]),
    );
  }

  /** Takes the text up to and with `closer`, or to the end when that is missing. */
  private delimited(kind: TokenKind, closer: string, what: string): Token {
    const close = this.text.indexOf(closer, this.position + closer.length);
    const token = this.take(kind, close < 0 ? this.text.length : close + closer.length);
    if (close < 0) this.unclosed(token, what, closer);
    return token;
  }

  private quotedName(): void {
    const { start, end } = this.delimited('word', '`', 'name');
    this.uses.push({ what: 'backticks', start, end });
  }

  private blockComment(): void {
    const { start, end } = this.delimited('comment', '*/', 'comment');
    this.uses.push({ what: 'comment', start, end });
  }

  private lineComment(): void {
    const token = this.take('comment', this.match(LINE_COMMENT));
    const message = `JPQL has no ${token.text.slice(0, 2)} comments. Hibernate takes /* ... */.`;
    this.problems.push(syntaxError('foreign-syntax', message, token, [replaceWith(token, '', 'Remove the comment')]));
  }

  private parameter(sign: string, next: string): void {
    const after = this.position + 1;
    if ((next === '#' || next === '$') && this.text[after + 1] === '{') this.springExpression('parameter', after + 1);
    else if (sign === '?') this.take('parameter', isDigit(next.charCodeAt(0)) ? this.match(/\d+/y, after) : after);
    else if (isAsciiWordStart(next.charCodeAt(0)) || this.match(WORD_START, after) >= 0)
      this.take('parameter', this.wordEnd(after));
    else this.take('symbol', after, ':');
  }

  private springExpression(kind: 'word' | 'parameter', brace: number): void {
    let end = brace + 1;
    let depth = 1;
    for (; depth > 0 && end < this.text.length; end++) {
      if (this.text[end] === '{') depth++;
      else if (this.text[end] === '}') depth--;
    }
    const token = this.take(kind, end);
    if (depth > 0) this.unclosed(token, 'expression', '}');
    else this.uses.push({ what: 'springExpression', start: token.start, end });
  }
}
