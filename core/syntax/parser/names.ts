import { RESERVED_WORDS } from '../../grammar/keywords.ts';
import type { Expression, Identifier, Missing, NodeOf, Path, TypeName } from '../nodes.ts';
import { dottedName } from '../tree.ts';
import type { Parser } from './parser.ts';
import { atClause, atName } from './recovery.ts';

export function identifier(p: Parser): Identifier {
  const { text, start, end } = p.next();
  // Other quotes than backticks get here only in a slip that has been reported.
  const quote = text[0];
  const name = quote === '`' || quote === '"' || quote === "'" ? text.replaceAll(quote, '') : text;
  return { kind: 'Identifier', name, start, end };
}

/** Any word is a name directly after a dot. After a space, `e. FROM` is a path that is still being typed. */
function atSegment(p: Parser): boolean {
  return p.token.kind === 'word' && (p.token.start === p.end || atName(p));
}

function eatDot(p: Parser): boolean {
  return p.at('.') && p.peek().word !== '*' && p.eat('.');
}

function segment(p: Parser): Identifier | Missing {
  return atSegment(p) ? identifier(p) : p.missing('an attribute name');
}

export function path(p: Parser): Path {
  const first = identifier(p);
  // Most paths have two names, and an array that is pushed to takes room for many more.
  const segments = eatDot(p) ? [first, segment(p)] : [first];
  while (eatDot(p)) segments.push(segment(p));
  return { kind: 'Path', base: undefined, segments, start: first.start, end: p.end };
}

/** Goes on from `KEY(m)` or `TREAT(...)`. */
export function pathFrom(p: Parser, base: Expression): Path {
  const segments: (Identifier | Missing)[] = [];
  while (eatDot(p)) segments.push(segment(p));
  return { kind: 'Path', base, segments, start: base.start, end: p.end };
}

export function atQualifiedStar(p: Parser): boolean {
  return p.peek().word === '.' && p.peek(2).word === '*' && p.token.kind === 'word';
}

/** SQL's `*` and `e.*` */
export function star(p: Parser): NodeOf<'Star'> {
  const { start } = p.token;
  while (p.next().word !== '*');
  p.useFrom('selectStar', start);
  return { kind: 'Star', start, end: p.end };
}

export function typeName(p: Parser, expected: string): TypeName | Missing {
  if (!atName(p)) return p.missing(expected);
  const names = path(p);
  return { kind: 'TypeName', name: dottedName(names), sizes: [], start: names.start, end: names.end };
}

/** Words that may name a variable after AS, but that are sooner a slip without it. */
const NEED_AS: ReadonlySet<string> = new Set(
  'LEFT INNER OUTER FETCH WITH CASE NULL TRUE FALSE EXISTS ASC DESC'.split(' '),
);

function atBareAlias(p: Parser): boolean {
  if (!atName(p) || (p.token.word !== '' && NEED_AS.has(p.token.word))) return false;
  const following = p.peek().word;
  // Before "(" a name is a function, except for the variable in `INSERT INTO Employee e (...)`.
  return following !== '.' && (following !== '(' || (p.index <= 3 && p.tokens[0]?.word === 'INSERT'));
}

/** `[AS] name` */
export function alias(p: Parser, role: 'variable' | 'result variable'): Identifier | Missing | undefined {
  if (p.at('AS') && !atClause(p)) {
    p.next();
    if (!atName(p)) return p.missing(`a ${role}`);
  } else if (!atBareAlias(p)) return undefined;
  if (p.token.word !== '' && RESERVED_WORDS.has(p.token.word))
    p.use(role === 'variable' ? 'reservedVariable' : 'reservedResultVariable', p.token);
  return identifier(p);
}
