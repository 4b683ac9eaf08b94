import { applyEdits, isError, type Problem, type Span, type TextEdit } from '../problem.ts';
import type { Node } from '../syntax/nodes.ts';
import { type ParseResult, parse } from '../syntax/parse.ts';
import { isSameOutline, type Outline, outlineOf } from './outline.ts';
import { type Plan, type Snapshot, withChild } from './plan.ts';
import { nodesOfKind } from './properties.ts';
import { EditRefused, refusal } from './refusal.ts';
import { insertion, settle } from './spacing.ts';

interface Outcome {
  readonly parsed: ParseResult;
  /** In order. Their offsets refer to the text before the edit. */
  readonly edits: readonly TextEdit[];
  /** What a node of the old tree, or the one that was added, has become. Undefined when it is gone. */
  successorOf(node: Node): Node | undefined;
}

/**
 * Takes the plainest spelling that parses to the tree that was meant, with no new error. So the parser alone knows about
 * precedence, also for the operators of a derived grammar, and no edit can say anything but what it meant.
 */
export function carryOut({ parsed: before, places }: Snapshot, plan: Plan): Outcome {
  const copies = new Map([[plan.node, plan.meant]]);
  let root = plan.meant;
  for (let place = places.get(plan.node); place; place = places.get(place.parent)) {
    root = withChild(place, root);
    copies.set(place.parent, root);
  }
  const meant = outlineOf(root);

  let refused: EditRefused | undefined;
  let misread: EditRefused | undefined;
  for (const spelling of spellingsOf(plan)) {
    const edits = settle(before.text, spelling);
    const parsed = parse(applyEdits(before.text, edits), before);
    const found = outlineOf(parsed.root);
    const problem = newError(before, parsed);
    if (!isSameOutline(meant, found) || strayLength(parsed) > strayLength(before))
      misread ??= problem
        ? new EditRefused(problem, parsed.text)
        : refusal('misplaced-expression', `That ${plan.property} would be read as something else here.`, parsed.text);
    else if (problem) refused ??= new EditRefused(problem, parsed.text);
    else return { parsed, edits, successorOf: successors(meant, found, copies) };
  }
  throw refused ?? misread;
}

/** Each spelling with each choice of parentheses, the fewest first. */
function spellingsOf({ spellings, loose = [] }: Plan): TextEdit[][] {
  const choices: Span[][] = [[]];
  for (const span of loose) choices.push(...choices.map((spans) => [...spans, span]));
  return choices
    .flatMap((spans) => spellings.map((edits, pairs) => ({ spans, edits, pairs: pairs + spans.length })))
    .sort((a, b) => a.pairs - b.pairs)
    .map(({ spans, edits }) => [
      ...spans.map(({ start }) => insertion(start, '(')),
      ...edits,
      ...spans.map(({ end }) => insertion(end, ')')),
    ]);
}

/** In a query that is still being built, filling one gap may bring the next to light. */
function newError(before: ParseResult, after: ParseResult): Problem | undefined {
  const [known, errors] = [before.problems.filter(isError), after.problems.filter(isError)];
  const count = (problems: readonly Problem[], code: string) => problems.filter((other) => other.code === code).length;
  const added = errors.filter(
    ({ code }) => count(errors, code) > count(known, code) && (before.wellFormed || code !== 'missing-part'),
  );
  return added.find(({ message }) => known.every((other) => other.message !== message)) ?? added[0];
}

function strayLength({ root, wellFormed }: ParseResult): number {
  return wellFormed ? 0 : nodesOfKind(root, 'Error').reduce((length, { start, end }) => length + end - start, 0);
}

function successors(meant: Outline, found: Outline, copies: ReadonlyMap<Node, Node>): Outcome['successorOf'] {
  const byKey = new Map([...found.keys].map(([node, key]) => [key, node]));
  return (node) => byKey.get(meant.keys.get(copies.get(node) ?? node) ?? '');
}
