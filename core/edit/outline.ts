import type { Node } from '../syntax/nodes.ts';
import { ROLES } from '../syntax/tree.ts';
import { nodesOf, valueIn } from './properties.ts';

/**
 * What a tree says, in postfix order. It leaves out what only shapes the text: `(a + b) + c` and `a + b + c` have one
 * outline, and so have `a AND (b AND c)` and `a AND b AND c`.
 */
export interface Outline {
  readonly steps: readonly string[];
  /** In two trees with the same steps, nodes that stand for each other have the same key. */
  readonly keys: ReadonlyMap<Node, string>;
}

const UNSAID: ReadonlySet<string> = new Set(['start', 'end', 'stray', 'expected']);

/** A node's kind, flags and words, and how many nodes each of its roles holds. */
export function labelOf(node: Node): string {
  const roles: readonly string[] = ROLES[node.kind];
  const names = Object.keys(node).filter((name) => !UNSAID.has(name));
  return JSON.stringify(
    names.sort().map((name) => (roles.includes(name) ? nodesOf(node, name).length : valueIn(node, name))),
  );
}

export function outlineOf(root: Node, label: (node: Node, parent: Node | undefined) => string = labelOf): Outline {
  const steps: string[] = [];
  const keys = new Map<Node, string>();
  const taken = new Set<string>();
  // Operators and parentheses take no place, since edits regroup them.
  let place = 0;

  /** Returns how many operands the node leaves to a chain of `within` around it. */
  function visit(node: Node, parent?: Node, within?: string): number {
    const from = place;
    const left = addSteps(node, parent, within);
    let key = `${node.kind} ${from}-${place}`;
    while (taken.has(key)) key += '()';
    taken.add(key);
    keys.set(node, key);
    return left;
  }

  function addSteps(node: Node, parent: Node | undefined, within: string | undefined): number {
    const inner = insideParentheses(node);
    if (inner) return visit(inner, node, within);
    if (node.kind === 'Logical' || node.kind === 'Concatenation') {
      const operator = node.kind === 'Logical' ? node.operator : '||';
      const count = node.operands.reduce((sum, operand) => sum + visit(operand, node, operator), 0);
      if (operator === within) return count;
      steps.push(`${operator} ${count}`);
    } else if (node.kind === 'Arithmetic' || node.kind === 'SetOperation') {
      for (const [index, operand] of node.operands.entries()) {
        visit(operand, node);
        if (index > 0) steps.push(node.operators[index - 1] as string);
      }
    } else {
      for (const role of ROLES[node.kind]) for (const child of nodesOf(node, role)) visit(child, node);
      steps.push(label(node, parent));
      place++;
    }
    return 1;
  }

  visit(root);
  return { steps, keys };
}

function insideParentheses(node: Node): Node | undefined {
  if (node.kind === 'Parenthesized') return node.expression;
  const isBare = node.kind === 'ParenthesizedQuery' && !(node.orderBy || node.limit || node.offset || node.fetch);
  return isBare ? node.query : undefined;
}

export function isSameOutline(a: Outline, b: Outline): boolean {
  return a.steps.length === b.steps.length && a.steps.every((step, index) => step === b.steps[index]);
}
