import type { Options } from '../options.ts';
import type { Node, NodeKind } from '../syntax/nodes.ts';
import { parse } from '../syntax/parse.ts';
import { children, nodeAt, ROLES } from '../syntax/tree.ts';
import { carryOut } from './carry-out.ts';
import { type Operation, planOf } from './operations.ts';
import { type Snapshot, snapshotOf } from './plan.ts';
import { nodesOf, nodesOfKind, propertiesOf, valueIn } from './properties.ts';
import type { Change, EditableQuery, Listener, Source } from './types.ts';

/** Opens a query for editing. It may be broken or half typed. */
export function editQuery(text: string, options: Options = {}): EditableQuery {
  return new Model(snapshotOf(parse(text, options))) as unknown as EditableQuery;
}

const EMPTY = { SELECT: 'SELECT FROM', UPDATE: 'UPDATE SET', DELETE: 'DELETE FROM' } as const;

interface KindOfEmpty {
  SELECT: 'SelectQuery';
  UPDATE: 'UpdateStatement';
  DELETE: 'DeleteStatement';
}

/** Starts a statement whose parts are all missing. */
export function newQuery<Word extends keyof KindOfEmpty>(
  word: Word,
  options: Options = {},
): EditableQuery<KindOfEmpty[Word]> {
  if (!Object.hasOwn(EMPTY, word)) throw new RangeError(`A new query is a SELECT, UPDATE or DELETE, not "${word}".`);
  return editQuery(EMPTY[word], options) as EditableQuery<KindOfEmpty[Word]>;
}

/** The text is the only state: each edit parses it anew, and moves the handles over to the new tree. */
class Model {
  private handles = new Map<Node, Handle>();

  constructor(private snapshot: Snapshot) {}

  get text() {
    return this.snapshot.parsed.text;
  }
  get problems() {
    return this.snapshot.parsed.problems;
  }
  get root() {
    return this.handleOf(this.snapshot.parsed.root, this.snapshot);
  }
  get statement() {
    return this.root.get('body');
  }
  find(kind: NodeKind, test?: (found: Handle) => boolean) {
    return this.root.find(kind, test);
  }
  findAll(kind: NodeKind) {
    return this.root.findAll(kind);
  }
  nodeAt(offset: number) {
    return this.handleOf(nodeAt(this.snapshot.parsed.root, offset), this.snapshot);
  }
  onChange(listener: Listener) {
    return this.root.onChange(listener);
  }
  toString() {
    return this.text;
  }

  holds(snapshot: Snapshot): boolean {
    return snapshot === this.snapshot;
  }

  handleOf(node: Node, snapshot: Snapshot): Handle {
    if (!this.holds(snapshot)) return new Handle(this, node, snapshot);
    const handle = this.handles.get(node) ?? new Handle(this, node, snapshot);
    this.handles.set(node, handle);
    return handle;
  }

  /** Returns what was added, or else the node that changed. */
  apply(target: Handle, operation: Operation): Handle {
    if (!target.isAttached) throw new Error(`This ${target.kind} is no longer part of the query.`);
    const plan = planOf(this.snapshot, target.node, operation);
    const { parsed, edits, successorOf } = carryOut(this.snapshot, plan);
    const changed = this.handleOf(plan.node, this.snapshot);
    const oldValue = changed.get(plan.property);
    const listeners = changed.listenersAround();

    this.snapshot = snapshotOf(parsed);
    const handles = [...this.handles.values()];
    this.handles = new Map();
    for (const handle of handles) {
      const node = successorOf(handle.node);
      if (node) this.handles.set(node, Object.assign(handle, { node, snapshot: this.snapshot }));
    }
    const added = plan.added && successorOf(plan.added);
    const result = added ? this.handleOf(added, this.snapshot) : changed;

    if (edits.length === 0) return result;
    const newValue = changed.isAttached ? changed.get(plan.property) : valueIn(plan.meant, plan.property);
    const change = { node: changed, property: plan.property, oldValue, newValue, edits } as unknown as Change;
    for (const listener of listeners) listener(change);
    return result;
  }
}

function textOf(source: unknown): string {
  if (typeof source === 'string' || source instanceof Handle) return String(source);
  throw new TypeError('Expected JPQL text or a handle. A plain node has no text of its own.');
}

/** `EditableNode` without its types, which depend on the kind. */
class Handle {
  private readonly listeners = new Set<Listener>();

  constructor(
    readonly query: Model,
    readonly node: Node,
    private readonly snapshot: Snapshot,
  ) {}

  get kind() {
    return this.node.kind;
  }
  get text() {
    return this.snapshot.parsed.text.slice(this.node.start, this.node.end);
  }
  get isAttached() {
    return this.query.holds(this.snapshot);
  }
  get parent(): Handle | undefined {
    const place = this.snapshot.places.get(this.node);
    return place && this.relative(place.parent);
  }
  get children() {
    return children(this.node).map(this.relative);
  }
  get properties() {
    return propertiesOf(this.node, this.snapshot.parsed.grammar);
  }

  is(kind: NodeKind) {
    return this.kind === kind;
  }
  find(kind: NodeKind, test: (found: Handle) => boolean = () => true) {
    return this.findAll(kind).find((found) => test(found));
  }
  findAll(kind: NodeKind) {
    return nodesOfKind(this.node, kind).map(this.relative);
  }
  get(name: string): unknown {
    if (name === 'stray') return nodesOf(this.node, name).map(this.relative);
    if (!Object.hasOwn(this.node, name)) throw new TypeError(`${this.kind} has no "${name}".`);
    const value = valueIn(this.node, name);
    if (!ROLES[this.kind].some((role) => role === name)) return value;
    const handles = nodesOf(this.node, name).map(this.relative);
    return Array.isArray(value) ? handles : handles[0];
  }

  set(property: string, value: Source | boolean | undefined) {
    return this.chained({ type: 'set', property, value: typeof value === 'object' ? textOf(value) : value });
  }
  toggle(property: string) {
    return this.set(property, !this.get(property));
  }
  add(property: string, source: Source, index?: number) {
    return this.query.apply(this, { type: 'add', property, text: textOf(source), index });
  }
  move(property: string, from: number, to: number) {
    return this.chained({ type: 'move', property, from, to });
  }
  setOperator(index: number, operator: string) {
    return this.chained({ type: 'setOperator', index, operator });
  }
  replace(source: Source) {
    return this.query.apply(this, { type: 'replace', text: textOf(source) });
  }
  remove() {
    this.query.apply(this, { type: 'remove' });
  }
  and(condition: Source) {
    return this.chained({ type: 'combine', operator: 'AND', text: textOf(condition) });
  }
  or(condition: Source) {
    return this.chained({ type: 'combine', operator: 'OR', text: textOf(condition) });
  }
  negate() {
    return this.chained({ type: 'negate' });
  }

  onChange(listener: Listener) {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }
  /** Innermost first. */
  listenersAround(): Listener[] {
    return [...this.listeners, ...(this.parent?.listenersAround() ?? [])];
  }
  toString() {
    return this.text;
  }

  private readonly relative = (node: Node): Handle => this.query.handleOf(node, this.snapshot);

  private chained(operation: Operation): this {
    this.query.apply(this, operation);
    return this;
  }
}
