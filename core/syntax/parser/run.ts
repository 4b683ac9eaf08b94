import type { Grammar } from '../../grammar/definitions.ts';
import type { Node } from '../nodes.ts';
import type { Token } from '../token.ts';
import { expression } from './expressions.ts';
import { Parser, type Recursion } from './parser.ts';
import { query } from './queries.ts';
import { skipStray } from './select-query.ts';

export type Production = (p: Parser) => Node;

/** One pass of the parser over some tokens. */
export interface Attempt {
  readonly parser: Parser;
  readonly body: Node;
}

const RECURSION: Recursion = { expression, query };

export function runParser(text: string, tokens: readonly Token[], grammar: Grammar, production: Production): Attempt {
  const parser = new Parser(text, tokens, grammar, RECURSION);
  const body = production(parser);
  if (!parser.atEnd()) {
    skipStray(parser);
    parser.skipUntil(() => false);
  }
  return { parser, body };
}
