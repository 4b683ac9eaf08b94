import { NULL } from './build.ts';
import type { Sql } from './nodes.ts';

const QUOTED = /'[^']*'|"[^"]*"/g;
const PIECES = /'[^']*'|"[^"]*"|\?(?:\d+|\*)?|[^'"?]+/g;

/**
 * SQL text with `?1`, `?2` for operands, `?*` for all of them, and a bare `?` for the next one. Text from a user must
 * first pass `templateFault`.
 */
export function template(text: string, ...operands: readonly Sql[]): Sql {
  const parts: (string | Sql)[] = [];
  const add = (part: string | Sql) => {
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else parts.push(part);
  };
  let next = 0;
  for (const [piece] of text.trim().matchAll(PIECES)) {
    if (!piece.startsWith('?')) add(piece);
    else if (piece !== '?*') add(operands[piece === '?' ? next++ : Number(piece.slice(1)) - 1] ?? NULL);
    else for (const part of operands.flatMap((operand, at) => (at === 0 ? [operand] : [', ', operand]))) add(part);
  }
  return { kind: 'template', parts };
}

/** How many operands the text refers to by number or by place; undefined when it takes any number. */
export function templateArity(text: string): number | undefined {
  const marks: string[] = text.replace(QUOTED, '').match(/\?(\d+|\*)?/g) ?? [];
  if (marks.includes('?*')) return undefined;
  const bare = marks.filter((mark) => mark === '?').length;
  return marks.reduce((most, mark) => Math.max(most, Number(mark.slice(1))), bare);
}

/** Why the text could reach outside the expression that it stands for, if it could. */
export function templateFault(text: string): string | undefined {
  const code = text.replace(QUOTED, '_');
  if (code.trim() === '') return 'is empty';
  if (/['"]/.test(code)) return 'has a quote that is not closed';
  // In E'...', a backslash would hide a closing quote from this check.
  if (/\0/.test(text) || (/e'/i.test(text) && /\\'/.test(text))) return 'has an escape that could hide its end';
  if (/;|--|\/\*|\$/.test(code)) return 'may not contain a semicolon, a comment or a dollar sign';
  let depth = 0;
  for (const character of code) {
    if (character === '(') depth++;
    if (character === ')' && --depth < 0) break;
  }
  return depth === 0 ? undefined : 'has parentheses that do not match';
}

/** Whether it is one call, one word or in parentheses, and so needs none around it. */
export function isSelfContained(parts: readonly (string | Sql)[]): boolean {
  const code = parts.map((part) => (typeof part === 'string' ? part.replace(QUOTED, '_') : '?')).join('');
  let depth = 0;
  let outside = '';
  for (const character of code) {
    if (character === ')') depth--;
    if (depth === 0) outside += character;
    if (character === '(') depth++;
  }
  return /^(\w+|[\w.]*\(\))$/.test(outside);
}

/** Whether an operand between these two texts is set off by commas or parentheses. */
export function isDelimited(before: string | Sql | undefined, after: string | Sql | undefined): boolean {
  return typeof before === 'string' && typeof after === 'string' && /[(,]\s*$/.test(before) && /^\s*[,)]/.test(after);
}
