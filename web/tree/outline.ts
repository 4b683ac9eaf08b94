import type { Span } from '../../core/problem.ts';
import type { NodeKind } from '../../core/syntax/nodes.ts';

/**
 * A syntax tree as the page shows it: a row of numbers for each node, parents before their children. Thousands of nodes
 * cross from the worker in this form at no cost to the main thread.
 */
export interface Outline {
  readonly cells: Int32Array;
  readonly words: readonly string[];
}

/** A node of the syntax tree, as panels under the tree get it. */
export interface SelectedNode extends Span {
  readonly kind: NodeKind;
  /** Its name in its parent; empty for the root. */
  readonly role: string;
  /** Empty where it has none. */
  readonly type: string;
  /** Leads to it from the root: at each step an index into `parts(node)`. */
  readonly path: readonly number[];
}
