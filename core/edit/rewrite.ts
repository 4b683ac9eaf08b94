import type { Span, TextEdit } from '../problem.ts';
import type { Node } from '../syntax/nodes.ts';
import type { ParseResult } from '../syntax/parse.ts';
import { ownTokens } from '../syntax/print.ts';
import { children } from '../syntax/tree.ts';
import { formOf, roleOf, type Slot } from './forms.ts';
import { nodesOf } from './properties.ts';
import { insertWords, joinWords, keywordCaseAt, lineStartAt, removeWords } from './spacing.ts';

/** New text for all that a role holds; empty to take it out. */
interface Filling {
  readonly role: string;
  readonly text: string;
}

const wordsIn = (slot: Slot) => (typeof slot === 'object' ? slot[0] : slot);
const isEmpty = ({ start, end }: Span) => start === end;

/** Where each slot of a node's form stands in the text. One that is not written has no width. */
function locate(parsed: ParseResult, node: Node): Span[] {
  const tokens = ownTokens(parsed, node);
  let next = 0;
  let position = node.start;

  function take(slot: Slot): readonly Span[] {
    const role = roleOf(slot);
    if (role) return nodesOf(node, role);
    const allowed = [slot].flat().flatMap((words) => (words ? [words, ...words.split(/ |(\.)/)] : []));
    const first = next;
    for (let token = tokens[next]; token && allowed.includes(token.word); token = tokens[++next])
      allowed.splice(allowed.indexOf(token.word), 1);
    return tokens.slice(first, next);
  }

  return formOf(node).map((slot) => {
    const held = take(slot).filter((piece) => !isEmpty(piece));
    const span = { start: held[0]?.start ?? position, end: held.at(-1)?.end ?? position };
    position = span.end;
    while ((tokens[next]?.start ?? position) < position) next++;
    return span;
  });
}

/** The edits that turn a node into `meant`, which differs in its flags or in the one role that `filling` gives. */
export function rewrite(parsed: ParseResult, node: Node, meant: Node, filling?: Filling): TextEdit[] {
  const [before, after, spans] = [formOf(node), formOf(meant), locate(parsed, node)];
  const inCase = keywordCaseAt(parsed, node);
  const isFilled = (index: number) => filling !== undefined && roleOf(after[index]) === filling.role;
  const runs: { start: number; end: number; words: string[] }[] = [];
  let isInRun = false;

  for (const [index, slot] of after.entries()) {
    const words = roleOf(slot) ? undefined : wordsIn(slot);
    const span = placeOf(node, slot, spans[index] as Span, !isInRun);
    // A half-typed node may lack the word before a part, as `BETWEEN 1` does.
    const isOwed =
      words && isEmpty(span) && isFilled(index + 1) && nodesOf(node, filling?.role ?? '')[0]?.kind === 'Missing';
    const hasChanged = isFilled(index) || isOwed || wordsIn(slot) !== wordsIn(before[index]);
    if (hasChanged) {
      if (!isInRun) runs.push({ ...span, words: [] });
      const run = runs.at(-1) as (typeof runs)[number];
      if (!isEmpty(span)) Object.assign(run, isEmpty(run) ? span : { end: span.end });
      run.words.push(isFilled(index) ? (filling?.text ?? '') : inCase(words || ''));
    }
    isInRun = hasChanged || (isInRun && isEmpty(span));
  }

  return runs.flatMap(({ start, end, words }) => {
    const text = joinWords(words);
    if (start < end) return text === '' ? removeWords(parsed, { start, end }) : { start, end, text };
    return text === ''
      ? []
      : insertWords(parsed.text, start, text, filling && lineFor(parsed.text, node, filling.role, start));
  });
}

/** The form leaves out words that never change, so only a part that is marked as missing knows its own place. */
function placeOf(node: Node, slot: Slot, span: Span, startsRun: boolean): Span {
  const [held] = nodesOf(node, roleOf(slot) ?? '');
  return startsRun && held && isEmpty(span) && held.kind !== 'ImplicitVariable' ? held : span;
}

const ON_LINES: ReadonlySet<Node['kind']> = new Set(['SelectQuery', 'UpdateStatement', 'DeleteStatement', 'Case']);

/** A new clause starts a line where its fellows do, and a first join is indented under a FROM that does. */
function lineFor(text: string, node: Node, role: string, at: number): string | undefined {
  if (role === 'joins') {
    const line = /(\r?\n[ \t]*)[^\n]*$/.exec(text.slice(Math.max(0, node.start - 200), node.start));
    return line && /^\s*(\n|$)/.test(text.slice(at, at + 200)) ? `${line[1]}  ` : undefined;
  }
  if (!ON_LINES.has(node.kind) || role === 'operand') return undefined;
  const fellows = children(node).filter(({ start }) => start > node.start);
  return fellows.map(({ start }) => lineStartAt(text, start)).find(Boolean);
}
