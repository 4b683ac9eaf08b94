import type { Span } from '../../problem.ts';
import { allOf, select } from '../tree/build.ts';
import type { FromItem, JoinType, Sql } from '../tree/nodes.ts';

/** One table of a FROM clause that is still being put together, with the tables that hang on it. */
export class JoinNode {
  /** What ties it to the tables before it. It refers to none of its children. */
  readonly link: Sql[] = [];
  /** The tables of supertypes and subtypes, the target behind a join table, and the paths of its ON condition. */
  readonly children: JoinNode[] = [];
  /** Whether a foreign key guarantees it a row for each row of its parent. */
  total = false;
  source: Span | undefined;
  #on: Sql | undefined;
  #neededByOn = 0;

  constructor(
    public type: JoinType,
    readonly alias: string,
    /** Called last, when it is known which columns are used. */
    readonly item: () => FromItem,
  ) {}

  /** The query's own condition, which may refer to the children so far. */
  setCondition(on: Sql): void {
    this.#on = on;
    this.#neededByOn = this.children.length;
  }

  holds(alias: string | undefined): boolean {
    return alias === this.alias || this.children.some((child) => child.holds(alias));
  }

  /** As a plain run of joins wherever that means the same as nesting them. */
  flatten(): FlatJoin[] {
    const { type, source, children } = this;
    const head: FlatJoin = { type, item: this.item(), on: this.link, source };
    const inner = children.map((child) => child.flatten().map((join) => ({ ...join, source: join.source ?? source })));
    const count = this.#nestedCount();
    const [nested, rest] = [inner.slice(0, count).flat(), inner.slice(count).flat()];
    const on = this.#on ? [this.#on] : [];
    const last = nested.at(-1) ?? head;
    if (isInner(type) && isInner(last.type))
      return [...[head, ...nested].slice(0, -1), { ...last, on: [...last.on, ...on] }, ...rest];
    const whole = { ...head, item: joined(head.item, nested), on: [...head.on, ...on] };
    return [whole, ...rest.map((join) => (type === 'LEFT' ? { ...join, type } : join))];
  }

  /** An outer join must enclose the children that its condition uses, and those that could drop a row. */
  #nestedCount(): number {
    if (isInner(this.type)) return this.#neededByOn;
    if (this.type !== 'LEFT') return this.children.length;
    return Math.max(this.#neededByOn, this.children.findLastIndex((child) => child.#canDrop()) + 1);
  }

  #canDrop(): boolean {
    return this.type !== 'LEFT' && (!this.total || this.children.some((child) => child.#canDrop()));
  }
}

export interface FlatJoin {
  readonly type: JoinType;
  readonly item: FromItem;
  readonly on: readonly Sql[];
  readonly source: Span | undefined;
}

export function isInner(type: JoinType): boolean {
  return type === 'INNER' || type === 'CROSS';
}

export function joined(first: FromItem, joins: readonly FlatJoin[]): FromItem {
  if (joins.length === 0) return first;
  return {
    kind: 'joined',
    first,
    joins: joins.map(({ type, item, on, source }) => ({
      type: isInner(type) ? (on.length > 0 ? 'INNER' : 'CROSS') : type,
      item,
      on: allOf(on),
      source,
    })),
  };
}

/** The first table has no ON, so its conditions are handed back for WHERE. */
export function fromClause(
  joins: readonly FlatJoin[],
  anchorAlias: () => string,
): { from?: FromItem; conditions: readonly Sql[] } {
  const [first, ...rest] = joins;
  if (!first) return { conditions: [] };
  if (isInner(first.type)) return { from: joined({ ...first.item, source: first.source }, rest), conditions: first.on };
  const oneRow: FromItem = {
    kind: 'derived',
    rows: { kind: 'subquery', query: select([{ kind: 'number', digits: '1' }]) },
    alias: anchorAlias(),
  };
  return { from: joined(oneRow, joins), conditions: [] };
}
