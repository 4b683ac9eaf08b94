import type { ErrorNode, Node } from './nodes.ts';
import { children, walk } from './tree.ts';

/** Gives each stray piece to the innermost node around it. This is the last step of building a tree. */
export function attachStrays(root: Node, strays: readonly ErrorNode[]): void {
  distribute(
    root,
    strays.toSorted((a, b) => a.start - b.start),
  );
}

/** In lower case. */
export function strayWordsOf(text: string, root: Node): Set<string> {
  const words = new Set<string>();
  walk(root, ({ kind, start, end }) => {
    if (kind === 'Error')
      for (const [word] of text.slice(start, end).matchAll(/[\p{L}\p{N}_$]+/gu)) words.add(word.toLowerCase());
  });
  return words;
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
