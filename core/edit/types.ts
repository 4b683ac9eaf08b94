import type { Problem, TextEdit } from '../problem.ts';
import type { Node, NodeKind, NodeOf, Statement } from '../syntax/nodes.ts';
import type { DERIVED, Property } from './properties.ts';

/** JPQL text, or a node of any editable query, whose text is then copied. */
export type Source = string | EditableNode;

type Names<Kind extends NodeKind> = Exclude<keyof NodeOf<Kind>, 'kind' | 'start' | 'end' | 'stray'> & string;
type NamesOf<Kind extends NodeKind, Value> = {
  [Name in Names<Kind>]: NodeOf<Kind>[Name] extends Value ? Name : never;
}[Names<Kind>];
type Settable<Kind extends NodeKind> = Exclude<
  Names<Kind>,
  (typeof DERIVED)[number] | NamesOf<Kind, readonly unknown[]>
>;

type KindsIn<Value> = Extract<Value, Node>['kind'];
type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

/** A property as it is read: nodes come as handles. */
type Read<Value> = [Value] extends [readonly Node[]]
  ? EditableNode<KindsIn<ItemOf<Value>>>[]
  : [KindsIn<Value>] extends [never]
    ? Value
    : EditableNode<KindsIn<Value>> | Extract<Value, undefined>;

type Written<Value> = Value extends Node ? Source : Value;
type OperatorsOf<Kind extends NodeKind> = ItemOf<Extract<NodeOf<Kind>, { operators: unknown }>['operators']>;

export interface Change {
  /** The node whose property changed. */
  readonly node: EditableNode;
  readonly property: string;
  /** As `get` gives them: a handle, a list of handles, or a plain value. */
  readonly oldValue: unknown;
  readonly newValue: unknown;
  /** In order. Their offsets refer to the text before the change. */
  readonly edits: readonly TextEdit[];
}

export type Listener = (change: Change) => void;

/** What every handle has, whatever its kind. */
interface AnyNode {
  readonly query: EditableQuery;
  /** As typed. A node that has left the query keeps the text that it had. */
  readonly text: string;
  /** False once the node has been removed or replaced. It can then be read, but not edited. */
  readonly isAttached: boolean;
  readonly parent: EditableNode | undefined;
  /** In source order. */
  readonly children: readonly EditableNode[];
  /** What can be edited here, as data. */
  readonly properties: readonly Property[];

  is<Kind extends NodeKind>(kind: Kind): this is EditableNode<Kind>;
  /** The first node of a kind at or below this one. */
  find<Kind extends NodeKind>(
    kind: Kind,
    test?: (found: EditableNode<Kind>) => boolean,
  ): EditableNode<Kind> | undefined;
  findAll<Kind extends NodeKind>(kind: Kind): EditableNode<Kind>[];

  /** Returns the node that stands here afterwards. */
  replace(source: Source): EditableNode;
  /** A clause that would be left empty goes too. */
  remove(): void;
  /** Joins a condition to this one, or to that of this statement, join or clause, which need not have one yet. */
  and(condition: Source): this;
  or(condition: Source): this;
  /** Switches the NOT of a test such as BETWEEN, takes a NOT in front away, or puts one there. */
  negate(): this;

  /** Hears each change at or below this node. Returns what stops that. */
  onChange(listener: Listener): () => void;
}

/**
 * A handle on a node, which follows it through edits. Each edit changes the text at once, or throws `EditRefused` and
 * changes nothing. The properties are those of the node's kind in the tree.
 */
export interface EditableNode<out Kind extends NodeKind = NodeKind> extends AnyNode {
  readonly kind: Kind;
  /** The plain node, as it is now. */
  readonly node: NodeOf<Kind>;

  get<Own extends NodeKind, Name extends Names<Own>>(this: EditableNode<Own>, name: Name): Read<NodeOf<Own>[Name]>;
  /** Sets a part, a flag, an operator or a name. `undefined` takes an optional one away. A clause may come without its keyword. */
  set<Own extends NodeKind, Name extends Settable<Own>>(
    this: EditableNode<Own>,
    name: Name,
    value: Written<NodeOf<Own>[Name]>,
  ): EditableNode<Own>;
  toggle<Own extends NodeKind>(this: EditableNode<Own>, name: NamesOf<Own, boolean>): EditableNode<Own>;
  /** Adds to a list, by default at its end. Returns the new item, or the chain into which it merged. */
  add<Own extends NodeKind, Name extends NamesOf<Own, readonly Node[]>>(
    this: EditableNode<Own>,
    name: Name,
    source: Source,
    index?: number,
  ): EditableNode<KindsIn<ItemOf<NodeOf<Own>[Name]>>>;
  move<Own extends NodeKind>(
    this: EditableNode<Own>,
    name: NamesOf<Own, readonly Node[]>,
    from: number,
    to: number,
  ): EditableNode<Own>;
  /** In `a + b - c` or a UNION, sets the operator after the operand at `index`. */
  setOperator<Own extends 'Arithmetic' | 'SetOperation'>(
    this: EditableNode<Own>,
    index: number,
    operator: OperatorsOf<Own>,
  ): EditableNode<Own>;
}

export interface EditableQuery<Kind extends NodeKind = Statement['kind']>
  extends Pick<AnyNode, 'find' | 'findAll' | 'onChange'> {
  readonly text: string;
  readonly root: EditableNode<'Root'>;
  readonly statement: EditableNode<Kind>;
  /** Those that `parse` reports. */
  readonly problems: readonly Problem[];
  /** The innermost node at an offset. */
  nodeAt(offset: number): EditableNode;
}
