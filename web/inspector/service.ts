import { carryOut } from '../../core/edit/carry-out.ts';
import { type Operation, planOf } from '../../core/edit/operations.ts';
import { snapshotOf } from '../../core/edit/plan.ts';
import { EditRefused } from '../../core/edit/refusal.ts';
import type { TextEdit } from '../../core/problem.ts';
import type { Node } from '../../core/syntax/nodes.ts';
import { parse } from '../../core/syntax/parse.ts';
import { children } from '../../core/syntax/tree.ts';
import type { SelectedNode } from '../tree/outline.ts';
import type { ServiceContext } from '../workers/context.ts';
import { type Details, detailsOf } from './details.ts';

type Address = Pick<SelectedNode, 'path' | 'kind'>;

/** From the root to the node. Undefined when the text has no such node, since it has changed meanwhile. */
function lineage(root: Node, { path, kind }: Address): Node[] | undefined {
  const nodes = [root];
  for (const index of path) {
    const child = children(nodes.at(-1) ?? root)[index];
    if (!child) return undefined;
    nodes.push(child);
  }
  return nodes.at(-1)?.kind === kind ? nodes : undefined;
}

export function inspect(context: ServiceContext, text: string, address: Address): Details | undefined {
  const analysis = context.analyze(text);
  const nodes = lineage(analysis.root, address);
  return nodes && detailsOf(analysis, nodes);
}

/** The edits of the text, or why there are none. */
export function edit(
  context: ServiceContext,
  text: string,
  address: Address,
  operation: Operation,
): readonly TextEdit[] | string {
  const snapshot = snapshotOf(parse(text, context.options));
  const node = lineage(snapshot.parsed.root, address)?.at(-1);
  if (!node) return 'That node is no longer in the query.';
  try {
    return carryOut(snapshot, planOf(snapshot, node, operation)).edits;
  } catch (error) {
    if (error instanceof EditRefused) return error.message;
    throw error;
  }
}
