import type { ErrorNode, Node } from './nodes.ts';
import { children } from './tree.ts';

/** Gives each stray piece to the innermost node around it. This is the last step of building a tree. */
export function attachStrays(root: Node, strays: readonly ErrorNode[]): void {
  distribute(
    root,
    strays.toSorted((a, b) => a.start - b.start),
  );
}

function distribute(node: Node, strays: readonly ErrorNode[]): void {
  const own: ErrorNode[] = [];
  let next = 0;
  const takeWhile = (holds: (stray: ErrorNode) => boolean, into: ErrorNode[]) => {
    for (let stray = strays[next]; stray && holds(stray); stray = strays[++next]) into.push(stray);
    return into;
  };
  for (const child of children(node)) {
    takeWhile((stray) => stray.start < child.start, own);
    const inside = takeWhile((stray) => stray.end <= child.end, []);
    if (inside.length > 0) distribute(child, inside);
  }
  takeWhile(() => true, own);
  if (own.length > 0) Object.assign(node, { stray: own });
}
