import type { Span } from '../problem.ts';
import type { Case, Node, Subquery } from '../syntax/nodes.ts';
import { type Token, tokenIndexAt } from '../syntax/token.ts';
import { children, walk } from '../syntax/tree.ts';

/** A place where a line may end: before the token that stands at or after `at`. */
export interface Break {
  readonly at: number;
  /** 1 to indent the new line from the one where its group starts, 0 to align with that. */
  readonly depth: 0 | 1;
  /** Taken only when what follows has no room, as in a paragraph. The other breaks of a group are taken together. */
  readonly fills?: boolean;
}

/** A stretch that stays on one line if it fits. */
export interface Group extends Span {
  readonly breaks: readonly Break[];
  /** Broken even when it fits. */
  readonly always?: boolean;
  /** When it is broken, what opens on its first line is indented like the other lines. */
  readonly hangs?: boolean;
}

const aligned = (at: number): Break => ({ at, depth: 0 });
const indented = (at: number): Break => ({ at, depth: 1 });
const filling = (at: number): Break => ({ at, depth: 1, fills: true });

/** An absent part starts no line, and stray text stays beside what it follows. */
const isWritten = (node: Node | undefined): node is Node => !!node && node.start < node.end && node.kind !== 'Error';
const startsOf = (nodes: readonly (Node | undefined)[]) => nodes.filter(isWritten).map((node) => node.start);
/** Where the operators between some operands stand. */
const jointsOf = (operands: readonly Node[]) => operands.slice(0, -1).map((operand) => operand.end);

/** Where the lines of a query may end, outer groups first. */
export function groupsOf(root: Node, tokens: readonly Token[]): Group[] {
  const groups: Group[] = [];
  walk(root, (node, parent) => {
    const group = groupOf(node, parent, tokens);
    if (group?.breaks?.length) groups.push({ start: node.start, end: node.end, breaks: [], ...group });
  });
  return groups;
}

function groupOf(node: Node, parent: Node | undefined, tokens: readonly Token[]): Partial<Group> | undefined {
  switch (node.kind) {
    case 'SelectQuery':
      return lines(startsOf(children(node)).slice(1));
    case 'UpdateStatement':
    case 'DeleteStatement':
      return lines(startsOf(children(node).filter((child) => child !== node.target)));
    case 'InsertStatement':
      return lines(startsOf([node.source, node.conflict]));
    case 'WithQuery':
      return lines(startsOf([...node.tables.slice(1), node.query]));
    case 'SetOperation':
      return lines([...jointsOf(node.operands), ...startsOf(node.operands.slice(1))]);
    case 'Subquery':
      return { breaks: aroundQuery(node), always: true };
    case 'ParenthesizedQuery': {
      const ordering = startsOf([node.orderBy, node.limit, node.offset, node.fetch]);
      return { breaks: [...aroundQuery(node), ...ordering.map(aligned)], always: true };
    }
    case 'SelectClause':
    case 'GroupByClause':
    case 'OrderByClause':
      return itemPerLine(node.items);
    case 'SetClause':
      return itemPerLine(node.assignments);
    case 'ValuesClause':
      return itemPerLine(node.rows);
    case 'FromClause': {
      const always = node.declarations.some(({ joins }) => joins.length > 0);
      return { breaks: startsOf(node.declarations.slice(1)).map(indented), always };
    }
    case 'RangeDeclaration':
    case 'MemberDeclaration':
      return { breaks: startsOf(node.joins).map(indented), always: true };
    case 'Join':
      return { breaks: startsOf([node.on]).map(filling) };
    case 'Logical':
      return parent?.kind === 'Parenthesized'
        ? { breaks: jointsOf(node.operands).map(aligned) }
        : { breaks: jointsOf(node.operands).map(indented), hangs: true };
    case 'Parenthesized':
      return node.expression.kind === 'Logical' ? enclosed([node.expression], tokens) : undefined;
    case 'FunctionCall':
    case 'Aggregate':
    case 'Constructor':
      return node.args.length > 1 ? enclosed(node.args, tokens) : undefined;
    case 'Tuple':
    case 'ValueList':
    case 'ArrayLiteral':
      return node.items.length > 1 ? enclosed(node.items, tokens, filling) : undefined;
    case 'Window': {
      const partition = node.partitionBy.length > 0 ? [node.start + 1] : [];
      const starts = [...partition, ...startsOf([node.orderBy, node.frame])];
      return starts.length > 0 ? { breaks: [...starts.map(indented), aligned(node.end - 1)] } : undefined;
    }
    case 'Case':
      return branchPerLine(node);
    case 'When':
      return node.test.end < node.end ? { breaks: [indented(node.test.end)] } : undefined;
    case 'Arithmetic':
    case 'Concatenation':
    case 'Comparison':
    case 'Infix':
    case 'Between':
    case 'Like':
      return { breaks: jointsOf(children(node)).map(filling) };
    default:
      return undefined;
  }
}

function lines(starts: readonly number[]): Partial<Group> {
  return { breaks: starts.map(aligned), always: true };
}

function aroundQuery({ query, end }: Pick<Subquery, 'query' | 'end'>): Break[] {
  if (!isWritten(query)) return [];
  return query.end < end ? [indented(query.start), aligned(query.end)] : [indented(query.start)];
}

/** A lone item stays beside its keyword, unless it is a CASE, whose END would then look like a clause. */
function itemPerLine(items: readonly Node[]): Partial<Group> | undefined {
  const [first] = items;
  const isCase = first && 'expression' in first && first.expression.kind === 'Case';
  return items.length > 1 || isCase ? { breaks: startsOf(items).map(indented) } : undefined;
}

/** The group ends with the closing bracket, since FILTER or OVER may follow that. */
function enclosed(items: readonly Node[], tokens: readonly Token[], between = indented): Partial<Group> {
  const breaks = startsOf(items).map((start, index) => (index === 0 ? indented(start) : between(start)));
  const closer = tokens[tokenIndexAt(tokens, items.at(-1)?.end ?? 0)];
  if (closer?.word !== ')' && closer?.word !== ']') return { breaks };
  return { breaks: [...breaks, aligned(closer.start)], end: closer.end };
}

function branchPerLine({ branches, otherwise, end }: Case): Partial<Group> {
  const afterBranches = branches.at(-1)?.end ?? end;
  const breaks = [...startsOf(branches), ...(otherwise ? [afterBranches] : [])].map(indented);
  const beforeEnd = otherwise?.end ?? afterBranches;
  return { breaks: beforeEnd < end ? [...breaks, aligned(beforeEnd)] : breaks, always: branches.length > 1 };
}
