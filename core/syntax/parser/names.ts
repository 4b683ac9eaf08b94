import { RESERVED_WORDS } from '../../grammar/keywords.ts';
import type { Expression, Identifier, Missing, Path, TypeName } from '../nodes.ts';
import { dottedName } from '../tree.ts';
import type { Parser } from './parser.ts';
import { atClause, atName } from './recovery.ts';

export function identifier(p: Parser): Identifier {
  const { text, start, end } = p.next();
  return { kind: 'Identifier', name: text[0] === '`' ? text.replaceAll('`', '') : text, start, end };
}

/** Any word is a name directly after a dot. After a space, `e. FROM` is a path that is still being typed. */
function atSegment(p: Parser): boolean {
  return p.token.kind === 'word' && (p.token.start === p.end || atName(p));
}

function segmentsAfterDots(p: Parser, segments: (Identifier | Missing)[]): (Identifier | Missing)[] {
  while (p.at('.') && p.peek().word !== '*') {
    p.next();
    segments.push(atSegment(p) ? identifier(p) : p.missing('an attribute name'));
  }
  return segments;
}

export function path(p: Parser): Path {
  const { start } = p.token;
  const segments = segmentsAfterDots(p, [identifier(p)]);
  return { kind: 'Path', base: undefined, segments, start, end: p.end };
}

/** Goes on from `KEY(m)` or `TREAT(...)`. */
export function pathFrom(p: Parser, base: Expression): Path {
  const segments = segmentsAfterDots(p, []);
  return { kind: 'Path', base, segments, start: base.start, end: p.end };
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
