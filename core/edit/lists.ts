import type { Span } from '../problem.ts';
import type { Node } from '../syntax/nodes.ts';
import type { ParseResult } from '../syntax/parse.ts';
import { tokensIn } from '../syntax/print.ts';
import { isOptional } from './forms.ts';
import { clearPart, fragmentFor, isWrapper, replace, setPart } from './parts.ts';
import { bareOrEnclosed, type Place, type Plan, type Snapshot, withChild } from './plan.ts';
import { nodesOf, withValue } from './properties.ts';
import { refusal } from './refusal.ts';
import { insertion, keywordCaseAt, lineStartAt, removeItem, removeWords, spaceAfter, spaceBefore } from './spacing.ts';

export function checkIndex(index: number, count: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= count)
    throw new RangeError(`The index ${index} is not between 0 and ${count - 1}.`);
}

/** What lies between an item and the next. */
export function jointAfter(items: readonly Node[], index: number): Span {
  return { start: (items[index] as Node).end, end: (items[index + 1] as Node).start };
}

/** Adds an item. In a chain such as `a + b`, it takes the operator beside it. */
export function addItem(snapshot: Snapshot, node: Node, role: string, text: string, at?: number): Plan {
  const items = nodesOf(node, role);
  const index = at ?? items.length;
  checkIndex(index, items.length + 1);
  if (items.length === 0) return setPart(snapshot, node, role, text);
  // In a half-typed list, the new item fills the gap beside it.
  const gap = [index - 1, index].find((place) => items[place] && items[place].start === items[place].end);
  if (gap !== undefined) return replace(snapshot, { parent: node, role, index: gap }, text);

  const fragment = fragmentFor(snapshot, node, role, text);
  const nearest = Math.max(0, Math.min(index - 1, items.length - 2));
  const separator = separatorOf(snapshot.parsed, node, role, nearest);
  const previous = items[index - 1];
  const spellings = bareOrEnclosed(fragment.text).map((written) => [
    previous ? insertion(previous.end, separator + written) : insertion((items[0] as Node).start, written + separator),
  ]);
  let meant = withValue(node, role, items.toSpliced(index, 0, fragment.node));
  if ('operators' in node)
    meant = withValue(meant, 'operators', [...node.operators].toSpliced(nearest, 0, node.operators[nearest] as never));
  // An ORDER BY that ends a query belongs to it alone only in parentheses.
  const loose = node.kind === 'SetOperation' && previous ? [previous] : [];
  return { node, property: role, meant, spellings, loose, added: fragment.node };
}

/** The text between two items, spaced like the joint after the one at `index`. */
function separatorOf(parsed: ParseResult, node: Node, role: string, index: number): string {
  const { text } = parsed;
  const items = nodesOf(node, role);
  const item = items[index] as Node;
  if (role === 'segments') return '.';
  if (role === 'joins' || role === 'branches') return lineStartAt(text, item.start) ?? ' ';
  if (items.length === 1) return `,${lineStartAt(text, item.start) ?? ' '}`;
  const joint = jointAfter(items, index);
  const typed = tokensIn(parsed, joint).map((token) => token.text);
  if (role !== 'operands') return `,${typed.join('') === ',' ? spaceBefore(text, joint.end) : ' '}`;
  const word = node.kind === 'Logical' ? keywordCaseAt(parsed, node)(node.operator) : typed.join(' ');
  const least = /\w/.test(word) ? ' ' : '';
  return (spaceAfter(text, joint.start) || least) + word + (spaceBefore(text, joint.end) || least);
}

/** Takes a node out, and with it a clause or parentheses that hold nothing else. */
export function remove(snapshot: Snapshot, node: Node): Plan {
  const place = snapshot.places.get(node);
  if (!place) throw refusal('missing-part', 'A query cannot be empty.', snapshot.parsed.text);
  const { parent, role, index } = place;
  if (role === 'stray')
    return { node: parent, property: role, meant: parent, spellings: [[removeWords(snapshot.parsed, node)]] };
  if (index !== undefined && nodesOf(parent, role).length > 1) return removeAt(snapshot, place, index);
  return isWrapper(parent) && !isOptional(parent, role) ? remove(snapshot, parent) : clearPart(snapshot, parent, role);
}

function removeAt({ parsed, places }: Snapshot, { parent: node, role }: Place, index: number): Plan {
  const items = nodesOf(node, role);
  const joint = Math.max(0, index - 1);
  const spellings = [[removeItem(parsed, items[index] as Node, jointAfter(items, joint))]];
  const rest = items.toSpliced(index, 1);
  const place = places.get(node);
  // A chain of one is no chain: the operand that is left takes its place.
  if (place && role === 'operands' && rest.length === 1 && node.kind !== 'KeywordExpression')
    return { node: place.parent, property: place.role, meant: withChild(place, rest[0] as Node), spellings };
  const meant = withValue(node, role, rest);
  const chained = 'operators' in node ? withValue(meant, 'operators', node.operators.toSpliced(joint, 1)) : meant;
  return { node, property: role, meant: chained, spellings };
}

/** The items change places, while separators and operators stay. */
export function moveItem({ parsed }: Snapshot, node: Node, role: string, from: number, to: number): Plan {
  const items = nodesOf(node, role);
  checkIndex(from, items.length);
  checkIndex(to, items.length);
  const moved = items.toSpliced(from, 1).toSpliced(to, 0, items[from] as Node);
  const spelled = (isEnclosed: (item: Node) => boolean) =>
    moved.map((item, index) => {
      const { start, end } = items[index] as Node;
      const text = parsed.text.slice(item.start, item.end);
      return { start, end, text: isEnclosed(item) ? `(${text})` : text };
    });
  // A first operand may be looser than the others could be: in `a <-> b + c`, it is `a <-> b`.
  const spellings = [spelled(() => false), spelled((item) => item === items[0])];
  return { node, property: role, meant: withValue(node, role, moved), spellings };
}
