import type { Binding } from '../../core/analysis/binding.ts';
import type { Problem } from '../../core/problem.ts';
import { type Type, typeName } from '../../core/schema/types.ts';
import type { Node } from '../../core/syntax/nodes.ts';
import { parts } from '../../core/syntax/tree.ts';
import { COLUMNS, cell, FLAGS, hasFlag, type Outline, ROOT, ROW_WIDTH, rowAround, rowCount } from './outline.ts';

interface Entry {
  readonly node: Node;
  readonly role: string;
  readonly part: number;
  /** For the variable that a path leaves unsaid. */
  readonly implied?: { readonly name: string; readonly type: Type };
}

interface Place {
  readonly id: number;
  readonly parent: number;
  readonly depth: number;
  readonly position: number;
  readonly siblings: number;
}

function entriesOf(node: Node, binding: Binding): Entry[] {
  const entries: Entry[] = parts(node).map(({ role, node }, part) => ({ node, role, part }));
  const reference = node.kind === 'Path' ? binding.referenceOf(node) : undefined;
  if (reference?.kind === 'navigation' && reference.implicit && reference.variable) {
    const variable: Node = { kind: 'ImplicitVariable', start: node.start, end: node.start };
    entries.unshift({ node: variable, role: 'variable', part: -1, implied: reference.variable });
  }
  return entries;
}

function flagsOf(node: Node, children: readonly Entry[]): number {
  if (node.kind === 'Missing' || node.kind === 'Error') return FLAGS.error;
  if (node.kind === 'ImplicitVariable') return FLAGS.virtual;
  return node.kind === 'Path' && children.every((child) => child.node.kind === 'Identifier') ? FLAGS.plain : 0;
}

function noteOf({ node, implied }: Entry): string {
  if (node.kind === 'Missing') return node.expected;
  return node.kind === 'ImplicitVariable' ? (implied?.name ?? 'this') : '';
}

function mix(seed: number, value: number): number {
  const mixed = Math.imul(seed ^ value, 0x9e3779b1) + 1;
  return mixed ^ (mixed >>> 15);
}

function hashOf(role: string): number {
  let hash = 0;
  for (let at = 0; at < role.length; at++) hash = mix(hash, role.charCodeAt(at));
  return hash;
}

class OutlineBuilder {
  readonly cells: number[] = [];
  readonly words = new Map([['', 0]]);

  constructor(private readonly binding: Binding) {}

  /** The parser limits nesting, and so the depth of this recursion. */
  add(entry: Entry, { id, parent, depth, position, siblings }: Place): void {
    const { node, role, part, implied } = entry;
    const row = this.cells.length / ROW_WIDTH;
    const children = entriesOf(node, this.binding);
    const type = implied?.type ?? this.binding.typeOf(node);
    const texts = [node.kind, role, type.kind === 'unknown' && !type.name ? '' : typeName(type), noteOf(entry)];
    this.cells.push(id, node.start, node.end, parent, 0, depth, part, position, siblings, flagsOf(node, children));
    for (const text of texts) this.cells.push(this.indexOf(text));

    const counts = new Map<string, number>();
    for (const [index, child] of children.entries()) {
      const count = (counts.get(child.role) ?? 0) + 1;
      counts.set(child.role, count);
      const childId = mix(mix(id, hashOf(child.role)), count);
      this.add(child, { id: childId, parent: row, depth: depth + 1, position: index + 1, siblings: children.length });
    }
    this.cells[row * ROW_WIDTH + COLUMNS.next] = this.cells.length / ROW_WIDTH;
  }

  private indexOf(text: string): number {
    const index = this.words.get(text) ?? this.words.size;
    this.words.set(text, index);
    return index;
  }
}

function markFaults(outline: Outline, problems: readonly Problem[]): void {
  const raise = (row: number, flag: number) => {
    outline.cells[row * ROW_WIDTH + COLUMNS.flags] = cell(outline, row, 'flags') | flag;
  };
  for (const problem of problems) {
    if (problem.severity === 'info') continue;
    const row = rowAround(outline, problem, (row) => !hasFlag(outline, row, 'plain'));
    raise(row, FLAGS[problem.severity]);
  }
  for (let row = rowCount(outline) - 1; row > ROOT; row--) {
    if (hasFlag(outline, row, 'error')) raise(row, FLAGS.holdsError);
    if (hasFlag(outline, row, 'holdsError')) raise(cell(outline, row, 'parent'), FLAGS.holdsError);
  }
}

export function buildOutline(analysis: { root: Node; binding: Binding; problems: readonly Problem[] }): Outline {
  const builder = new OutlineBuilder(analysis.binding);
  builder.add({ node: analysis.root, role: '', part: 0 }, { id: 0, parent: -1, depth: 0, position: 1, siblings: 1 });
  const outline = { cells: Int32Array.from(builder.cells), words: [...builder.words.keys()] };
  markFaults(outline, analysis.problems);
  return outline;
}
