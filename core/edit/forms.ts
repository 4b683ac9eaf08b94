import type { Node, NodeKind, NodeOf } from '../syntax/nodes.ts';
import { ROLES } from '../syntax/tree.ts';

/**
 * One place in the written form of a node: a role such as `lower` (`escape?` when it may be absent or empty), or words.
 * Words that are not written now are false or undefined. In a tuple, the first is what to write, and the others are
 * what may have been typed there too.
 */
export type Slot = Words | readonly [Words, ...string[]];
type Words = string | false | undefined;

const ORDERING = ['orderBy?', 'limit?', 'offset?', 'fetch?'];
const not = ({ negated }: { negated: boolean }) => negated && 'NOT';
const optionalAs = ({ alias }: { alias: Node | undefined }): Slot => [isPresent(alias) && '', 'AS'];

// biome-ignore format: a line for each thing that may follow the arguments
const call = (n: NodeOf<'FunctionCall' | 'Aggregate'>): Slot[] => [
  n.name, '(', n.distinct && 'DISTINCT', 'args?', ')',
  n.withinGroup && 'WITHIN GROUP (', 'withinGroup?', n.withinGroup && ')',
  n.filter && 'FILTER (', 'filter?', n.filter && ')',
  n.over && 'OVER', 'over?',
];

/** The kinds that have flags, optional parts or words between their parts. The others are just their roles. */
// biome-ignore format: a table reads best with a row a line
const FORMS: { readonly [Kind in NodeKind]?: (node: NodeOf<Kind>) => readonly Slot[] } = {
  SelectQuery: () => ROLES.SelectQuery.map((role) => `${role}?`),
  ParenthesizedQuery: () => ['(', 'query', ')', ...ORDERING],
  CommonTable: () => ['name', 'subquery', 'options?'],
  UpdateStatement: (n) => ['UPDATE', n.versioned && 'VERSIONED', 'target', 'set', 'where?'],
  DeleteStatement: () => ['target', 'where?'],
  InsertStatement: () => ['target', 'fields', 'source', 'conflict?'],
  SelectClause: (n) => ['SELECT', n.distinct && 'DISTINCT', 'items'],
  SelectItem: (n) => ['expression', n.alias && 'AS', 'alias?'],
  RangeDeclaration: (n) => [n.lateral && 'LATERAL', 'source', optionalAs(n), 'alias?', 'joins?'],
  MemberDeclaration: (n) => ['source', ')', optionalAs(n), 'alias?', 'joins?'],
  Join: (n) => [[n.type !== 'INNER' && n.type, 'INNER', 'OUTER'], 'JOIN', n.fetch && 'FETCH', n.lateral && 'LATERAL', 'source', optionalAs(n), 'alias?', 'on?'],
  AsOfClause: (n) => ['AS OF', n.unit, 'expression'],
  OrderItem: (n) => ['expression', n.direction, [n.nulls && `NULLS ${n.nulls}`, 'NULLS']],
  FetchClause: (n) => ['count', n.percent && 'PERCENT', ['ROWS', 'ROW'], n.withTies ? 'WITH TIES' : 'ONLY'],
  Assignment: () => ['target', '=', 'value'],
  Path: (n) => ['base?', n.base && '.', 'segments'],
  ValueList: () => ['(', 'items?'],
  ArrayLiteral: () => ['[', 'items?'],
  Unary: (n) => [n.operator, 'operand'],
  Duration: (n) => ['expression', n.by && 'BY', n.unit],
  Subscript: (n) => ['base', 'index', n.upTo && ':', 'upTo?'],
  Case: (n) => ['CASE', 'operand?', 'branches', n.otherwise && 'ELSE', 'otherwise?'],
  When: () => ['test', 'THEN', 'result'],
  FunctionCall: call,
  Aggregate: call,
  Window: (n) => ['(', n.partitionBy.length > 0 && 'PARTITION BY', 'partitionBy?', 'orderBy?', 'frame?'],
  Frame: (n) => [n.unit, n.to && 'BETWEEN', 'from', n.to && 'AND', 'to?', n.exclude && `EXCLUDE ${n.exclude}`],
  FrameBound: (n) => [!n.distance && n.side !== 'CURRENT ROW' && 'UNBOUNDED', 'distance?', n.side],
  Trim: (n) => ['TRIM (', n.side, 'character?', [(n.side || n.character) && 'FROM', 'FROM'], 'expression'],
  Cast: () => ['expression', 'AS', 'target'],
  Treat: () => ['expression', 'AS', 'target'],
  Extract: () => ['field', 'FROM', 'expression'],
  Infix: (n) => ['left', not(n), n.operator, 'right'],
  Comparison: (n) => ['left', [n.operator, '!=', '^=', '=='], 'right'],
  Between: (n) => ['expression', not(n), 'BETWEEN', 'lower', 'AND', 'upper'],
  In: (n) => ['expression', not(n), 'IN', 'source'],
  Like: (n) => ['expression', not(n), n.operator, 'pattern', n.escape && 'ESCAPE', 'escape?'],
  Is: (n) => ['expression', 'IS', not(n), n.test],
  DistinctFrom: (n) => ['expression', 'IS', not(n), 'DISTINCT FROM', 'other'],
  MemberOf: (n) => ['expression', not(n), ['MEMBER', 'OF'], 'collection'],
  Quantified: (n) => [[n.quantifier, 'EVERY'], 'source'],
};

export function formOf(node: Node): readonly Slot[] {
  const form = FORMS[node.kind] as ((node: Node) => readonly Slot[]) | undefined;
  return form ? form(node) : ROLES[node.kind];
}

/** Undefined for words. */
export function roleOf(slot: Slot): string | undefined {
  return typeof slot === 'string' && /^[a-z]/.test(slot) ? slot.replace('?', '') : undefined;
}

export function isOptional(node: Node, role: string): boolean {
  return formOf(node).includes(`${role}?`);
}

/** An implicit variable is in the tree, but not in the text. */
function isPresent(node: Node | undefined): node is Node {
  return node !== undefined && node.kind !== 'ImplicitVariable';
}
