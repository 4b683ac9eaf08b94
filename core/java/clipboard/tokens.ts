import { readLiteral } from '../strings.ts';

export interface Token {
  readonly kind: 'string' | 'word' | 'symbol';
  /** For a string, its value. A word includes its dots, and the `@` of an annotation. */
  readonly text: string;
}

const TOKEN = /\s+|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|(@?[\p{L}\p{N}_$.]+)|(\+=|[\s\S])/uy;

/** Splits a few lines of Java without the Java parser, which a paste cannot wait for. Fails on an unclosed literal. */
export function tokenize(text: string): Token[] | undefined {
  const tokens: Token[] = [];
  for (let at = 0; at < text.length; ) {
    TOKEN.lastIndex = at;
    const [matched = ' ', word, symbol] = TOKEN.exec(text) ?? [];
    if (symbol === '"' || symbol === "'") {
      const literal = readLiteral(text, at);
      if (!literal) return undefined;
      tokens.push({
        kind: symbol === '"' ? 'string' : 'word',
        text: symbol === '"' ? literal.value : text.slice(at, literal.end),
      });
      at = literal.end;
      continue;
    }
    if (word) tokens.push({ kind: 'word', text: word });
    if (symbol) tokens.push({ kind: 'symbol', text: symbol });
    at += matched.length;
  }
  return tokens;
}
