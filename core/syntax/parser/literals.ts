import { replaceWith } from '../../problem.ts';
import type { Literal, LiteralType, Parameter } from '../nodes.ts';
import { stringValue } from '../strings.ts';
import type { Token } from '../token.ts';
import type { Parser } from './parser.ts';
import { atName } from './recovery.ts';

function literal(p: Parser, type: LiteralType, value: string, start: number): Literal {
  return { kind: 'Literal', type, value, start, end: p.end };
}

export function stringLiteral(p: Parser): Literal {
  const token = p.next();
  return literal(p, 'string', stringValue(token), token.start);
}

export function numberLiteral(p: Parser): Literal {
  const token = p.next();
  if (token.text.length > 2) {
    if (/^0x/i.test(token.text)) p.use('hexadecimal', token);
    else if (/[.e].*(l|bi)$/i.test(token.text))
      p.fault('bad-literal', `${token.text} has a fraction or an exponent, but the suffix of a whole number.`, token);
    else if (/b[id]$/i.test(token.text)) p.use('bigNumber', token);
  }
  return literal(p, 'number', token.text, token.start);
}

/** TRUE, FALSE or NULL. */
export function wordLiteral(p: Parser): Literal {
  const { word, start } = p.next();
  return literal(p, word === 'NULL' ? 'null' : 'boolean', word, start);
}

/** `X'FF00'` */
export function binaryLiteral(p: Parser): Literal {
  const { start } = p.next();
  const digits = stringValue(p.next());
  p.useFrom('binaryLiteral', start);
  return literal(p, 'binary', digits, start);
}

function temporalTypeOf({ text }: Token): LiteralType {
  if (!text.includes(':')) return 'date';
  return /^\d{4}-/.test(text) ? 'timestamp' : 'time';
}

/** HQL's `DATE 2020-01-31`, after any words before the digits. */
export function unquotedDate(p: Parser, start: number): Literal {
  while (p.token.kind === 'word') p.next();
  const digits = p.next();
  p.useFrom('unquotedDate', start);
  return literal(p, temporalTypeOf(digits), digits.text, start);
}

const JDBC_ESCAPES = { D: 'date', T: 'time', TS: 'timestamp' } as const;

/** `{d '2020-01-31'}` */
export function bracedDate(p: Parser): Literal {
  const { start } = p.next();
  const letters = p.eatOneOf(['D', 'T', 'TS'] as const);
  if (p.token.kind === 'datetime') {
    const unquoted = unquotedDate(p, start);
    p.expect('}');
    return { ...unquoted, end: p.end };
  }
  if (!letters) {
    p.reportMissing('one of d, t and ts');
    if (p.token.kind === 'word' && p.peek().kind === 'string') p.next();
  }
  const type = JDBC_ESCAPES[letters ?? 'D'];
  const quoted = p.token.kind === 'string' ? p.next() : undefined;
  if (!quoted) p.reportMissing(`a ${type} in quotes`);
  p.expect('}');
  p.useFrom('dateLiteral', start);
  return literal(p, type, quoted ? stringValue(quoted) : '', start);
}

export function atWildcardParameter(p: Parser): boolean {
  return p.at('%') && p.peek().kind === 'parameter' && p.peek().start === p.token.end;
}

/** `:name%` is a wildcard, while `:a%2` and `:a% b` are remainders. */
function eatTrailingWildcard(p: Parser): boolean {
  if (!p.at('%') || p.token.start !== p.end) return false;
  const following = p.peek();
  const isOperand = following.kind === 'number' || following.kind === 'parameter' || following.word === '(';
  return !isOperand && (following.start > p.token.end || following.kind !== 'word') && p.eat('%');
}

function styleOf({ text }: Token): Parameter['style'] {
  if (text[2] === '{') return 'expression';
  if (text[0] === ':') return 'named';
  return text.length > 1 ? 'positional' : 'anonymous';
}

export function parameter(p: Parser): Parameter {
  const { start } = p.token;
  const wildcardBefore = p.eat('%');
  const token = p.next();
  const wildcardAfter = eatTrailingWildcard(p);
  if (wildcardBefore || wildcardAfter) p.useFrom('springWildcard', start);
  const style = styleOf(token);
  if (style === 'anonymous') reportAnonymous(p, token);
  else if (style === 'named' && p.at('.')) reportDotted(p, token);
  return { kind: 'Parameter', style, name: token.text.slice(1), wildcardBefore, wildcardAfter, start, end: p.end };
}

function reportAnonymous(p: Parser, token: Token): void {
  // Counting costs a pass over the tokens, so only the first few do it. Their fix mends the later ones too.
  const marks = p.faults.length < 20 ? p.tokens.filter(({ text }) => text[0] === '?') : [];
  const numbered = `?${Math.max(1, marks.indexOf(token) + 1)}`;
  const edits = marks.flatMap(({ text, start, end }, index) =>
    text === '?' ? { start, end, text: `?${index + 1}` } : [],
  );
  const message = `A parameter needs a number or a name, such as ${numbered}. A bare ? is JDBC.`;
  const title = edits.length > 1 ? 'Number them all' : `Use "${numbered}"`;
  p.fault('bad-parameter', message, token, edits.length > 0 ? [{ title, edits }] : []);
}

function reportDotted(p: Parser, token: Token): void {
  let last = token.text.slice(1);
  while (p.eat('.')) if (p.token.kind === 'word' && p.token.start === p.end) last = p.next().text;
  const span = { start: token.start, end: p.end };
  const message = `A parameter has no attributes. Pass the value itself, as :${last}.`;
  const fixes = [replaceWith(span, `:${last}`), replaceWith(span, `:#{#${p.text.slice(span.start + 1, span.end)}}`)];
  p.fault('bad-parameter', message, span, fixes);
}

/** A colon that no name is glued to. */
export function looseColon(p: Parser): Parameter {
  const { start } = p.next();
  let name = '';
  if (atName(p)) {
    name = p.next().text;
    p.useFrom('spacedParameter', start);
  } else if (p.token.kind === 'number' && p.token.start === p.end) {
    const { text, end } = p.next();
    const message = 'The name of a parameter cannot start with a digit. Numbered parameters are written with ?.';
    p.fault('bad-parameter', message, { start, end }, [replaceWith({ start, end }, `?${text}`)]);
  } else p.reportMissing('the name of the parameter');
  return { kind: 'Parameter', style: 'named', name, wildcardBefore: false, wildcardAfter: false, start, end: p.end };
}
