import type { Options } from '../options.ts';
import { tokenize } from '../syntax/lexer.ts';
import type { Node } from '../syntax/nodes.ts';
import { parse } from '../syntax/parse.ts';
import { walk } from '../syntax/tree.ts';
import { isSameOutline, labelOf, type Outline, outlineOf } from './outline.ts';
import { nodesOfKind } from './properties.ts';
import type { EditableNode, EditableQuery } from './types.ts';

/** The text of a whole query, a node of any tree, or what `editQuery` gives. */
export type Comparable = string | Node | EditableNode | EditableQuery<Node['kind']>;

/**
 * Whether two queries or nodes say the same. Spaces, comments, optional words, needless parentheses and the case of
 * keywords and variables do not count. Text that could not be read is equivalent to nothing. `options` are for texts.
 */
export function equivalent(a: Comparable, b: Comparable, options: Options = {}): boolean {
  const [first, second] = [meaningOf(a, options), meaningOf(b, options)];
  return first !== undefined && second !== undefined && isSameOutline(first, second);
}

function meaningOf(item: Comparable, options: Options): Outline | undefined {
  if (typeof item === 'string') return meaningOf(parse(item, options).root, options);
  if ('root' in item) return meaningOf(item.root, options);
  const [node, whole] = 'isAttached' in item ? [item.node, item.query.root.node] : [item, item];
  if (nodesOfKind(node, 'Error').length > 0) return undefined;

  const variables = new Set(['this']);
  walk(whole, (declaration) => {
    if ('alias' in declaration && declaration.alias?.kind === 'Identifier')
      variables.add(declaration.alias.name.toLowerCase());
  });
  const entities = new Set<Node>();
  walk(node, (inner) => {
    if (inner.kind === 'RangeDeclaration' || inner.kind === 'Join') entities.add(inner.source);
  });

  // Without its query, the start of a longer path is taken for a variable.
  function isVariable(name: Node & { name: string }, parent: Node | undefined): boolean {
    if (parent?.kind !== 'Path') return true;
    if (parent.base || parent.segments[0] !== name) return false;
    const isDeclared = variables.has(name.name.toLowerCase());
    return parent.segments.length === 1 ? isDeclared && !entities.has(parent) : isDeclared || variables.size === 1;
  }

  return outlineOf(node.kind === 'Root' ? node.body : node, (inner, parent) => {
    if (inner.kind === 'Opaque')
      return JSON.stringify(tokenize(inner.text).tokens.map(({ word, text }) => word || text));
    const isCaseless =
      inner.kind === 'Identifier'
        ? parent !== undefined && isVariable(inner, parent)
        : (inner.kind === 'Literal' && inner.type !== 'string') ||
          (parent?.kind === 'Cast' && inner.kind === 'TypeName');
    return isCaseless ? labelOf(inner).toLowerCase() : labelOf(inner);
  });
}
