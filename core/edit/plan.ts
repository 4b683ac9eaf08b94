import type { Span, TextEdit } from '../problem.ts';
import type { Node } from '../syntax/nodes.ts';
import type { ParseResult } from '../syntax/parse.ts';
import { type Part, parts, walk } from '../syntax/tree.ts';
import { nodesOf, withValue } from './properties.ts';

/** Where a node stands. */
export interface Place extends Omit<Part, 'node'> {
  readonly parent: Node;
}

/** One state of a query that is being edited. */
export interface Snapshot {
  readonly parsed: ParseResult;
  readonly places: ReadonlyMap<Node, Place>;
}

/** What an edit means for the tree, and how it would be written. */
export interface Plan {
  /** The node whose property changes, as it is and as it is meant to be. */
  readonly node: Node;
  readonly property: string;
  readonly meant: Node;
  /** The edits; or several spellings, the plainest first. */
  readonly spellings: readonly (readonly TextEdit[])[];
  /** Stretches of the present text that may need parentheses afterwards. */
  readonly loose?: readonly Span[];
  /** What the edit brings in. */
  readonly added?: Node;
}

export function snapshotOf(parsed: ParseResult): Snapshot {
  const places = new Map<Node, Place>();
  walk(parsed.root, (parent) => {
    for (const { node, role, index } of parts(parent)) places.set(node, { parent, role, index });
  });
  return { parsed, places };
}

/** A copy of the parent, with `node` in that place. */
export function withChild({ parent, role, index }: Place, node: Node): Node {
  return withValue(parent, role, index === undefined ? node : nodesOf(parent, role).with(index, node));
}

/** A fragment goes in bare where that means the same, and otherwise in parentheses. */
export function bareOrEnclosed(text: string): string[] {
  return [text, `(${text})`];
}
