import type { Case, Expression, Node, NodeKind, NodeOf, Path } from './nodes.ts';

type ChildRole<N> = {
  [Role in keyof N]: NonNullable<N[Role]> extends Node | readonly Node[] ? Role : never;
}[Exclude<keyof N, 'stray'>];

const ORDERING = ['orderBy', 'limit', 'offset', 'fetch'] as const;
const CALL = ['args', 'withinGroup', 'filter', 'over'] as const;

/** For each kind, the properties that hold its children, in the order that they are written. */
export const ROLES: { readonly [Kind in NodeKind]: readonly ChildRole<NodeOf<Kind>>[] } = {
  Root: ['body'],
  SelectQuery: [
    'select',
    'from',
    'startWith',
    'connectBy',
    'orderSiblingsBy',
    'asOf',
    'where',
    'groupBy',
    'having',
    ...ORDERING,
  ],
  SetOperation: ['operands'],
  ParenthesizedQuery: ['query', ...ORDERING],
  WithQuery: ['tables', 'query'],
  CommonTable: ['name', 'subquery', 'options'],
  UpdateStatement: ['target', 'set', 'where'],
  DeleteStatement: ['target', 'where'],
  InsertStatement: ['target', 'fields', 'source', 'conflict'],
  SelectClause: ['items'],
  SelectItem: ['expression', 'alias'],
  FromClause: ['declarations'],
  RangeDeclaration: ['source', 'alias', 'joins'],
  MemberDeclaration: ['source', 'alias', 'joins'],
  Join: ['source', 'alias', 'on'],
  OnClause: ['condition'],
  WhereClause: ['condition'],
  HavingClause: ['condition'],
  StartWithClause: ['condition'],
  ConnectByClause: ['expression'],
  AsOfClause: ['expression'],
  GroupByClause: ['items'],
  OrderByClause: ['items'],
  OrderItem: ['expression'],
  LimitClause: ['count'],
  OffsetClause: ['count'],
  FetchClause: ['count'],
  SetClause: ['assignments'],
  Assignment: ['target', 'value'],
  ValuesClause: ['rows'],
  Path: ['base', 'segments'],
  Parenthesized: ['expression'],
  Tuple: ['items'],
  ValueList: ['items'],
  ArrayLiteral: ['items'],
  Subquery: ['query'],
  Unary: ['operand'],
  Arithmetic: ['operands'],
  Concatenation: ['operands'],
  Duration: ['expression'],
  Subscript: ['base', 'index', 'upTo'],
  Case: ['operand', 'branches', 'otherwise'],
  When: ['test', 'result'],
  FunctionCall: CALL,
  Aggregate: CALL,
  Window: ['partitionBy', 'orderBy', 'frame'],
  Frame: ['from', 'to'],
  FrameBound: ['distance'],
  Trim: ['character', 'expression'],
  Cast: ['expression', 'target'],
  Extract: ['field', 'expression'],
  Treat: ['expression', 'target'],
  Constructor: ['target', 'args'],
  Infix: ['left', 'right'],
  KeywordExpression: ['operands'],
  Comparison: ['left', 'right'],
  Between: ['expression', 'lower', 'upper'],
  In: ['expression', 'source'],
  Like: ['expression', 'pattern', 'escape'],
  Is: ['expression'],
  DistinctFrom: ['expression', 'other'],
  MemberOf: ['expression', 'collection'],
  Exists: ['source'],
  Quantified: ['source'],
  Not: ['operand'],
  Logical: ['operands'],
  Literal: [],
  Parameter: [],
  Star: [],
  Identifier: [],
  ImplicitVariable: [],
  TypeName: [],
  Opaque: [],
  Missing: [],
  Error: [],
};

/** A child, with the property of its parent that holds it. */
export interface Part {
  readonly role: string;
  /** Its place, when that property is a list. */
  readonly index: number | undefined;
  readonly node: Node;
}

const byPlace = (a: Node, b: Node) => a.start - b.start || a.end - b.end;

/** Stray text lies between the others, and a query's clauses may have been typed in any order. */
const mayBeUnordered = (node: Node) => node.stray !== undefined || node.kind === 'SelectQuery';

function eachChild(node: Node, visit: (child: Node, role: string, index: number | undefined) => void): void {
  const slots = node as unknown as Record<string, Node | Node[] | undefined>;
  for (const role of node.stray ? [...ROLES[node.kind], 'stray'] : ROLES[node.kind]) {
    const slot = slots[role];
    if (Array.isArray(slot)) for (let index = 0; index < slot.length; index++) visit(slot[index] as Node, role, index);
    else if (slot) visit(slot, role, undefined);
  }
}

/** In source order. */
export function parts(node: Node): Part[] {
  const found: Part[] = [];
  eachChild(node, (child, role, index) => found.push({ role, index, node: child }));
  return mayBeUnordered(node) ? found.sort((a, b) => byPlace(a.node, b.node)) : found;
}

/** In source order. */
export function children(node: Node): Node[] {
  const found: Node[] = [];
  eachChild(node, (child) => found.push(child));
  return mayBeUnordered(node) ? found.sort(byPlace) : found;
}

/** Visits each node before its children, in source order. Return false to pass over a node's children. */
export function walk(node: Node, visit: (node: Node, parent: Node | undefined) => unknown, parent?: Node): void {
  if (visit(node, parent) !== false) for (const child of children(node)) walk(child, visit, node);
}

/**
 * The nodes that hold `offset`, from the root inwards. A node that ends there counts when none starts there,
 * since a cursor at the end of a word is still on that word.
 */
export function ancestorsAt(root: Node, offset: number): Node[] {
  const found: Node[] = [];
  for (let node: Node | undefined = root; node; ) {
    found.push(node);
    const near: Node[] = children(node).filter((child) => child.start <= offset && offset <= child.end);
    node = near.find((child) => offset < child.end) ?? near.find((child) => child.start < child.end) ?? near[0];
  }
  return found;
}

/** The innermost node at `offset`. */
export function nodeAt(root: Node, offset: number): Node {
  return ancestorsAt(root, offset).at(-1) ?? root;
}

export function withoutParentheses(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === 'Parenthesized') inner = inner.expression;
  return inner;
}

export function dottedName({ segments }: Path): string {
  return segments.map((segment) => (segment.kind === 'Identifier' ? segment.name : '')).join('.');
}

/** The values that a CASE chooses among. */
export function resultsOf({ branches, otherwise }: Case): Expression[] {
  const results: Expression[] = [];
  for (const branch of branches) if (branch.kind === 'When') results.push(branch.result);
  if (otherwise) results.push(otherwise);
  return results;
}
