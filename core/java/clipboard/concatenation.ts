import type { Token } from './tokens.ts';

/** Text, or the name of what Java would put there at run time. */
export type Piece = string | { readonly variable: string };

interface Concatenation {
  readonly pieces: readonly Piece[];
  /** The index of the token after it. */
  readonly end: number;
}

const HOLE = /\0([^\0]*)\0/g;

/** Reads `a + b + ...` up to the end of its argument or statement. `known` has the variables declared before it. */
export function readConcatenation(
  tokens: readonly Token[],
  start: number,
  known: ReadonlyMap<string, readonly Piece[]>,
): Concatenation {
  const operands: Token[][] = [[]];
  let end = start;
  for (let depth = 0; end < tokens.length; end++) {
    const token = tokens[end] as Token;
    const symbol = token.kind === 'symbol' ? token.text : '';
    if (symbol === ';' || (depth === 0 && /[,)}]/.test(symbol))) break;
    if (symbol === '(') depth++;
    if (symbol === ')') depth--;
    if (symbol === '+' && depth === 0) operands.push([]);
    else operands.at(-1)?.push(token);
  }
  return { pieces: operands.flatMap((operand) => piecesOf(operand, known)), end };
}

function piecesOf(operand: readonly Token[], known: ReadonlyMap<string, readonly Piece[]>): readonly Piece[] {
  const [first, second] = operand;
  if (!first) return [];
  // What follows a literal is a call such as `.formatted(...)`, or the `+` was left out.
  if (first.kind === 'string') {
    return second?.kind === 'string' ? operand.filter(isString).map(({ text }) => text) : [first.text];
  }
  const literal = /^'([\s\S])'$|^(\d[\d.]*)$|([^.]+)\.class\.get\w*Name$/.exec(first.text);
  if (literal) return [literal[1] ?? literal[2] ?? literal[3] ?? ''];
  return known.get(first.text.replace(/\.toString$/, '')) ?? [{ variable: parameterName(operand) }];
}

function isString(token: Token): boolean {
  return token.kind === 'string';
}

/** `id` for `user.getId()`. */
function parameterName(operand: readonly Token[]): string {
  const words = operand.filter(({ kind }) => kind === 'word').flatMap(({ text }) => text.split('.'));
  const word = words.findLast((candidate) => /^[\p{L}_](?!oString$)/u.test(candidate)) ?? 'value';
  return word.replace(/^get(\p{Lu})/u, (_, initial: string) => initial.toLowerCase());
}

/** The query with a parameter for each variable. One inside quotes takes their place, with CONCAT for the rest. */
export function withParameters(pieces: readonly Piece[]): string {
  if (pieces.every((piece) => typeof piece === 'string')) return pieces.join('');
  const text = pieces.map((piece) => (typeof piece === 'string' ? piece : `\0${piece.variable}\0`)).join('');
  const unquoted = text.replace(/'((?:[^']|'')*)'/g, (literal, content: string) => {
    if (!content.includes('\0')) return literal;
    const parts = content.split(HOLE).flatMap((part, index) => (index % 2 ? `:${part}` : part ? `'${part}'` : []));
    return parts.length > 1 ? `CONCAT(${parts.join(', ')})` : parts.join('');
  });
  return unquoted.replace(HOLE, ':$1');
}
