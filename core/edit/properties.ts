import { DURATION_UNITS } from '../grammar/date-fields.ts';
import type { Grammar } from '../grammar/definitions.ts';
import type { Node, NodeKind, NodeOf } from '../syntax/nodes.ts';
import { ROLES, walk } from '../syntax/tree.ts';
import { isOptional } from './forms.ts';

/** What can be edited in a node, for programs that handle every kind alike. */
export type Property = { readonly name: string } & (
  | { readonly type: 'part' | 'list'; readonly optional: boolean }
  | { readonly type: 'choice' | 'operators'; readonly choices: readonly (string | undefined)[] }
  | { readonly type: 'flag' | 'text' }
);

/** These follow from how a node is written. To change one, replace the node. */
export const DERIVED = ['kind', 'start', 'end', 'stray', 'expected', 'style', 'sizes', 'keyword', 'text'] as const;

type Choices<N> = {
  readonly [Name in keyof N]?: readonly (N[Name] extends readonly (infer Item)[] ? Item : N[Name])[];
};

const CHOICES: { readonly [Kind in NodeKind]?: Choices<NodeOf<Kind>> } = {
  SetOperation: { operators: ['UNION', 'UNION ALL', 'INTERSECT', 'INTERSECT ALL', 'EXCEPT', 'EXCEPT ALL'] },
  Join: { type: ['INNER', 'LEFT', 'RIGHT', 'FULL', 'CROSS'] },
  AsOfClause: { unit: [undefined, 'SCN', 'TIMESTAMP'] },
  OrderItem: { direction: [undefined, 'ASC', 'DESC'], nulls: [undefined, 'FIRST', 'LAST'] },
  Unary: { operator: ['+', '-'] },
  Arithmetic: { operators: ['+', '-', '*', '/', '%'] },
  Duration: { unit: [...DURATION_UNITS] },
  Frame: { unit: ['ROWS', 'RANGE', 'GROUPS'], exclude: [undefined, 'CURRENT ROW', 'GROUP', 'TIES', 'NO OTHERS'] },
  FrameBound: { side: ['PRECEDING', 'FOLLOWING', 'CURRENT ROW'] },
  Trim: { side: [undefined, 'LEADING', 'TRAILING', 'BOTH'] },
  Comparison: { operator: ['=', '<>', '<', '<=', '>', '>='] },
  Like: { operator: ['LIKE', 'ILIKE', 'REGEXP', 'LIKE REGEXP', 'ILIKE REGEXP'] },
  Is: { test: ['NULL', 'EMPTY', 'TRUE', 'FALSE'] },
  Quantified: { quantifier: ['ALL', 'ANY', 'SOME'] },
  Logical: { operator: ['AND', 'OR'] },
};

/** A property of a node whose kind is not known. */
export function valueIn(node: Node, name: string): unknown {
  return (node as unknown as Record<string, unknown>)[name];
}

/** The nodes in a role, be it a list or not. */
export function nodesOf(node: Node, role: string): readonly Node[] {
  const held = valueIn(node, role) as Node | Node[] | undefined;
  return Array.isArray(held) ? held : held ? [held] : [];
}

export function nodesOfKind(root: Node, kind: NodeKind): Node[] {
  const found: Node[] = [];
  walk(root, (node) => {
    if (node.kind === kind) found.push(node);
  });
  return found;
}

export function withValue(node: Node, name: string, value: unknown): Node {
  return { ...node, [name]: value };
}

/** Flags, choices and names first, then the parts in the order that they are written. */
export function propertiesOf(node: Node, grammar: Grammar): Property[] {
  const roles: readonly string[] = ROLES[node.kind];
  const isSettable = (name: string) =>
    !roles.includes(name) &&
    !DERIVED.some((derived) => derived === name) &&
    !(node.kind === 'Literal' && name === 'type');
  const settings = Object.keys(node).filter(isSettable);
  return [
    ...settings.map((name) => settingOf(node, name, grammar)),
    ...roles.map((name): Property => {
      return { name, type: Array.isArray(valueIn(node, name)) ? 'list' : 'part', optional: isOptional(node, name) };
    }),
  ];
}

function settingOf(node: Node, name: string, grammar: Grammar): Property {
  const value = valueIn(node, name);
  if (typeof value === 'boolean') return { name, type: 'flag' };
  const listed = (CHOICES[node.kind] ?? {}) as Partial<Record<string, readonly (string | undefined)[]>>;
  const choices = node.kind === 'Infix' ? [...new Set([node.operator, ...grammar.operators.keys()])] : listed[name];
  return choices ? { name, type: Array.isArray(value) ? 'operators' : 'choice', choices } : { name, type: 'text' };
}
