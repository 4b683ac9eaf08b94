import type { Span } from '../problem.ts';
import type { Node } from './nodes.ts';
import type { ParseResult } from './parse.ts';
import { type Token, tokenIndexAt } from './token.ts';
import { children } from './tree.ts';
import { isQuoted } from './words.ts';

type Parsed = Pick<ParseResult, 'text' | 'tokens'>;

export interface OwnToken extends Token {
  /** The spaces and comments between it and the token before. */
  readonly before: string;
}

export function tokensIn({ tokens }: Parsed, { start, end }: Span): Token[] {
  const found: Token[] = [];
  for (let index = tokenIndexAt(tokens, start); ; index++) {
    const token = tokens[index];
    if (!token || token.kind === 'end' || token.end > end) return found;
    found.push(token);
  }
}

/** The tokens of a node that belong to none of its children: its keywords and punctuation, or a leaf's text. */
export function ownTokens(parsed: Parsed, node: Node): OwnToken[] {
  const gaps: Span[] = [];
  let position = node.start;
  for (const child of children(node)) {
    gaps.push({ start: position, end: child.start });
    position = child.end;
  }
  gaps.push({ start: position, end: node.end });
  return gaps
    .flatMap((gap) => tokensIn(parsed, gap))
    .map((token) => {
      const previous = parsed.tokens[tokenIndexAt(parsed.tokens, token.start) - 1];
      return { ...token, before: parsed.text.slice(previous?.end ?? 0, token.start) };
    });
}

/** A token with what the tree says about it. */
export interface Piece {
  readonly token: Token;
  readonly owner: Node;
  /** Whether its letter case does not matter: a keyword, or the name of a function. */
  readonly isKeyword: boolean;
}

const KEEPS_CASE: ReadonlySet<Node['kind']> = new Set(['Identifier', 'TypeName', 'Parameter', 'Opaque', 'Error']);

/** Each token of a node, in order, with the innermost node that it belongs to. */
export function piecesOf({ tokens }: Parsed, node: Node): Piece[] {
  const pieces: Piece[] = [];
  let next = tokenIndexAt(tokens, node.start);

  function takeUpTo(end: number, owner: Node, isName: boolean): void {
    for (let token = tokens[next]; token && token.kind !== 'end' && token.end <= end; token = tokens[++next])
      pieces.push({ token, owner, isKeyword: token.kind === 'word' && !isQuoted(token) && !isName });
  }

  function visit(owner: Node, isName: boolean): void {
    for (const child of children(owner)) {
      takeUpTo(child.start, owner, isName);
      visit(child, KEEPS_CASE.has(child.kind) && !(owner.kind === 'Extract' && child === owner.field));
    }
    takeUpTo(owner.end, owner, isName);
  }

  visit(node, KEEPS_CASE.has(node.kind));
  return pieces;
}

const CALL_LIKE: ReadonlySet<Node['kind']> = new Set([
  'FunctionCall',
  'Aggregate',
  'Trim',
  'Cast',
  'Extract',
  'Treat',
  'Constructor',
  'TypeName',
]);
const SPACED_BEFORE_PARENTHESIS: ReadonlySet<string> = new Set(['FILTER', 'GROUP']);

/** Whether a space stands between two neighbours when a query is written the usual way. */
export function isSpaced(before: Piece, after: Piece): boolean {
  const [left, right] = [before.token, after.token];
  const asTyped = left.end < right.start;
  const isUnread = ({ owner }: Piece) => owner.kind === 'Error' || owner.kind === 'Opaque';
  if (isUnread(before) || isUnread(after)) return asTyped;
  // Inside a parameter, and after the dot of a half-typed path, a space changes the meaning.
  if (before.owner === after.owner && before.owner.kind === 'Parameter') return asTyped;
  if (left.word === '.') return asTyped && after.owner.kind !== 'Identifier' && after.owner !== before.owner;
  if (left.word === '(' || left.word === '[' || left.word === '{') return false;
  if (right.word === ')' || right.word === ']' || right.word === '}' || right.word === ',') return false;
  if (right.word === '.') return left.kind === 'number';
  if (right.word === '[') return after.owner.kind !== 'Subscript';
  if (right.word === '(')
    return !CALL_LIKE.has(after.owner.kind) || (before.isKeyword && SPACED_BEFORE_PARENTHESIS.has(left.word));
  if (before.owner.kind === 'Unary') return after.owner.kind === 'Unary';
  return !(before.owner === after.owner && before.owner.kind === 'Literal' && before.owner.type === 'binary');
}

export interface PrintOptions {
  /** Keywords in upper case, single spaces, one line and no comments. Default: exactly as typed. */
  readonly normalized?: boolean;
}

export function print(parsed: Parsed, node: Node, { normalized = false }: PrintOptions = {}): string {
  if (!normalized) return parsed.text.slice(node.start, node.end);
  const pieces = piecesOf(parsed, node);
  return pieces
    .map((piece, index) => {
      const before = pieces[index - 1];
      const text = piece.isKeyword ? piece.token.text.toUpperCase() : piece.token.text;
      return before && isSpaced(before, piece) ? ` ${text}` : text;
    })
    .join('');
}
