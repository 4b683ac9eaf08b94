import { GRAMMAR_IDS } from '../grammar/availability.ts';
import type { Grammar, GrammarId } from '../grammar/definitions.ts';
import { LIMITS } from '../limits.ts';
import { grammarFor, type Options } from '../options.ts';
import { encloses, finishProblems, type Problem, type Span } from '../problem.ts';
import { countOf } from '../wording.ts';
import { type Checked, grammarProblems, refusedUses } from './grammar-check.ts';
import { type Lexed, tokenize } from './lexer.ts';
import type { ErrorNode, Node, Root } from './nodes.ts';
import { TooDeep } from './parser/parser.ts';
import { type Attempt, type Production, runParser } from './parser/run.ts';
import { statement } from './parser/statements.ts';
import { recover } from './recover.ts';
import { attachStrays } from './strays.ts';
import { syntaxError, type Token } from './token.ts';

export interface ParseResult extends Checked {
  readonly root: Root;
  /** In order, without comments. The last one is of kind `end`. */
  readonly tokens: readonly Token[];
  readonly comments: readonly Token[];
  readonly problems: readonly Problem[];
  /** False when the text has an error that no grammar would excuse. */
  readonly wellFormed: boolean;
}

/** Checks syntax and grammar, and resolves no name. Any text gives a tree. */
export function parse(text: string, options: Options = {}): ParseResult {
  return parseWith(statement, text, options);
}

/** The built-in grammars under which the parsed text has no syntax error. */
export function grammarsAccepting(parsed: ParseResult): GrammarId[] {
  return parsed.wellFormed ? GRAMMAR_IDS.filter((id) => refusedUses(parsed, id) === 0) : [];
}

export function parseWith(production: Production, text: string, options: Options): ParseResult {
  if (typeof text !== 'string')
    throw new TypeError(`The query must be a string, not ${text === null ? 'null' : typeof text}.`);
  const grammar = grammarFor(options);
  const spring = options.spring ?? false;
  if (text.length > LIMITS.queryLength) {
    const message = `The query is too long to check: the limit is ${countOf(LIMITS.queryLength, 'character')}.`;
    return unread(text, grammar, spring, message, { start: 0, end: 1 });
  }
  try {
    return build(text, tokenize(text, grammar), production, grammar, spring);
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    return unread(
      text,
      grammar,
      spring,
      `The query nests too deeply to check: the limit is ${LIMITS.nesting} levels.`,
      error.at,
    );
  }
}

function build(text: string, lexed: Lexed, production: Production, grammar: Grammar, spring: boolean): ParseResult {
  const run = (tokens: readonly Token[]) => runParser(text, tokens, grammar, production);
  const costOf = ({ parser }: Attempt) =>
    parser.faults.length + refusedUses({ text, grammar, spring, uses: parser.uses }, grammar.base);

  const first = run(lexed.tokens);
  const needsRepair = first.parser.faults.length > 0 && lexed.unclosedAt === undefined;
  const recovered = needsRepair ? recover(first, run, costOf) : undefined;
  const { parser, body } = recovered?.attempt ?? first;

  const root: Root = { kind: 'Root', body, start: 0, end: text.length };
  const strays = recovered ? [...parser.skipped, ...recovered.removed] : parser.skipped;
  if (strays.length > 0) attachStrays(root, strays);

  const { unclosedAt = Number.POSITIVE_INFINITY, problems: faults, comments } = lexed;
  for (const { problem, index } of parser.faults)
    if ((parser.tokens[index] as Token).start < unclosedAt) faults.push(problem);
  if (recovered) faults.push(...recovered.problems);
  const allUses = lexed.uses.length > 0 ? [...lexed.uses, ...parser.uses] : parser.uses;
  const listed = faults.slice(0, LIMITS.problems);
  // A construct with a syntax error in it is not yet what it seems to be.
  const isSound = (use: Span) =>
    use.end <= unclosedAt && !listed.some((fault) => encloses(use, fault) || isDismissedBy(fault, use));
  const uses = faults.length === 0 ? allUses : allUses.filter(isSound);

  const unsupported = uses.length > 0 ? grammarProblems({ text, grammar, spring, uses }, root) : [];
  const problems = finishProblems(unsupported.length > 0 ? [...faults, ...unsupported] : faults);
  const tokens = recovered ? tokensAsTyped(parser.tokens, lexed.tokens, recovered.removed) : lexed.tokens;
  return { text, grammar, spring, uses, root, tokens, comments, problems, wellFormed: faults.length === 0 };
}

/** Text that is stray, or that is no JPQL at all, needs no second verdict. */
function isDismissedBy({ code, start, end }: Problem, use: Span): boolean {
  return (code === 'unexpected-text' || code === 'foreign-syntax') && start <= use.start && use.end <= end;
}

/** The repaired tokens, without those that a repair made up and with those that it took out. */
function tokensAsTyped(repaired: readonly Token[], original: readonly Token[], removed: readonly Span[]): Token[] {
  const typed = repaired.filter((token) => token.text !== '' || token.kind === 'end');
  const restored = original.filter((token) =>
    removed.some(({ start, end }) => start <= token.start && token.start < end),
  );
  return [...typed, ...restored].sort((a, b) => a.start - b.start);
}

/** The result for a text past a limit: all of it is one stray node. */
function unread(text: string, grammar: Grammar, spring: boolean, message: string, at: Span): ParseResult {
  const whole = { start: 0, end: text.length };
  const body: Node = { kind: 'Missing', expected: 'a query', start: 0, end: 0 };
  const stray: ErrorNode[] = [{ kind: 'Error', ...whole }];
  const tokens: Token[] = [
    { kind: 'symbol', text, word: '', ...whole },
    { kind: 'end', text: '', word: '', start: whole.end, end: whole.end },
  ];
  const root: Root = { kind: 'Root', body, stray, ...whole };
  const problems = [syntaxError('over-limit', message, at)];
  return { text, grammar, spring, uses: [], root, tokens, comments: [], problems, wellFormed: false };
}
