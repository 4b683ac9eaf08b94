import type { Span } from '../../problem.ts';
import type { Node, NodeKind, NodeOf } from '../nodes.ts';
import { ancestorsAt } from '../tree.ts';

/** The place where a feature is used. */
export interface Site extends Span {
  readonly typed: string;
  textOf(span: Span): string;
  enclosing<Kind extends NodeKind>(kind: Kind): NodeOf<Kind> | undefined;
}

export function siteOf(text: string, root: Node, { start, end }: Span): Site {
  const textOf = (span: Span) => text.slice(span.start, span.end);
  const enclosing = <Kind extends NodeKind>(kind: Kind) =>
    ancestorsAt(root, start).findLast((node): node is NodeOf<Kind> => node.kind === kind && node.end >= end);
  return { start, end, typed: textOf({ start, end }), textOf, enclosing };
}
