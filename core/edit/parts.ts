import type { Node, NodeKind } from '../syntax/nodes.ts';
import { isOptional } from './forms.ts';
import { type Fragment, readFragment } from './fragment.ts';
import { bareOrEnclosed, type Place, type Plan, type Snapshot, withChild } from './plan.ts';
import { nodesOf, valueIn, withValue } from './properties.ts';
import { refusal } from './refusal.ts';
import { rewrite } from './rewrite.ts';
import { insertWords, keywordCaseAt } from './spacing.ts';

export function fragmentFor({ parsed }: Snapshot, owner: Node, role: string, text: string): Fragment {
  return readFragment(text, owner, role, parsed, keywordCaseAt(parsed, owner));
}

/** Puts a fragment in a role that holds one node, or none yet. */
export function setPart(snapshot: Snapshot, node: Node, role: string, text: string): Plan {
  const [present] = nodesOf(node, role);
  if (present && present.start < present.end) return replace(snapshot, { parent: node, role, index: undefined }, text);
  const fragment = fragmentFor(snapshot, node, role, text);
  const meant = withValue(node, role, Array.isArray(valueIn(node, role)) ? [fragment.node] : fragment.node);
  const spellings = bareOrEnclosed(fragment.text).map((text) => rewrite(snapshot.parsed, node, meant, { role, text }));
  return { node, property: role, meant, spellings, added: fragment.node };
}

/** Puts a fragment in place of the node that stands there. */
export function replace(snapshot: Snapshot, place: Place, text: string): Plan {
  const { parent, role, index } = place;
  const { start, end } = nodesOf(parent, role)[index ?? 0] as Node;
  if (start === end && index === undefined) return setPart(snapshot, parent, role, text);
  const fragment = fragmentFor(snapshot, parent, role, text);
  const spellings = bareOrEnclosed(fragment.text).map((written) => [
    start === end ? insertWords(snapshot.parsed.text, start, written) : { start, end, text: written },
  ]);
  return { node: parent, property: role, meant: withChild(place, fragment.node), spellings, added: fragment.node };
}

/** Empties a role that may be empty. */
export function clearPart({ parsed }: Snapshot, node: Node, role: string): Plan {
  if (!isOptional(node, role))
    throw refusal('missing-part', `${node.kind} cannot do without its ${role}.`, parsed.text, node);
  const implicit: Node = { kind: 'ImplicitVariable', start: node.end, end: node.end };
  const nothing = node.kind === 'RangeDeclaration' && role === 'alias' ? implicit : undefined;
  const meant = withValue(node, role, Array.isArray(valueIn(node, role)) ? [] : nothing);
  return { node, property: role, meant, spellings: [rewrite(parsed, node, meant, { role, text: '' })] };
}

const WRAPPERS: ReadonlySet<NodeKind> = new Set(['Parenthesized', 'Not', 'SelectItem', 'OrderItem']);

/** Whether a node is nothing without what it holds, as WHERE is without a condition. */
export function isWrapper({ kind }: Node): boolean {
  return WRAPPERS.has(kind) || kind.endsWith('Clause');
}
