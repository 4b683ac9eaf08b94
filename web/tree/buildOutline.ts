import type { Binding, Variable } from '../../core/analysis/binding.ts';
import type { Problem } from '../../core/problem.ts';
import { type Type, typeName } from '../../core/schema/types.ts';
import type { Node } from '../../core/syntax/nodes.ts';
import { type Part, parts } from '../../core/syntax/tree.ts';
import { COLUMNS, cell, FLAGS, hasFlag, type Outline, ROOT, ROW_WIDTH, rowAround, rowCount } from './outline.ts';

/** The variable that a path leaves unsaid, as in `SET name = 'x'`. */
function impliedVariableOf(node: Node, binding: Binding): Variable | undefined {
  const reference = node.kind === 'Path' ? binding.referenceOf(node) : undefined;
  return reference?.kind === 'navigation' && reference.implicit ? reference.variable : undefined;
}

function flagsOf(node: Node): number {
  if (node.kind === 'Missing' || node.kind === 'Error') return FLAGS.error;
  if (node.kind === 'ImplicitVariable') return FLAGS.virtual;
  if (node.kind !== 'Path' || node.base || node.stray) return 0;
  return node.segments.every(({ kind }) => kind === 'Identifier') ? FLAGS.plain : 0;
}

function noteOf(node: Node): string {
  if (node.kind === 'Missing') return node.expected;
  return node.kind === 'ImplicitVariable' ? 'this' : '';
}

function mix(seed: number, value: number): number {
  const mixed = Math.imul(seed ^ value, 0x9e3779b1) + 1;
  return mixed ^ (mixed >>> 15);
}

function idOf(parentId: number, { role, index = 0 }: Part): number {
  let id = parentId;
  for (let at = 0; at < role.length; at++) id = mix(id, role.charCodeAt(at));
  return mix(id, index);
}

/** Runs on each keystroke over every node, so it writes straight into the array that is sent. */
class OutlineBuilder {
  #cells = new Int32Array(256 * ROW_WIDTH);
  #rows = 0;
  readonly #words = new Map([['', 0]]);
  readonly #binding: Binding;

  constructor(binding: Binding) {
    this.#binding = binding;
  }

  /** The parser limits nesting, and so the depth of this recursion. */
  addTree(part: Part, parent: number): number {
    const { node } = part;
    const implied = impliedVariableOf(node, this.#binding);
    const row = this.#addRow(part, parent, this.#binding.typeOf(node), noteOf(node));
    const children = parts(node);
    const extra = implied ? 1 : 0;
    const siblings = children.length + extra;
    if (implied) {
      // Open from the start, to show the variable.
      this.#set(row, COLUMNS.flags, 0);
      const variable: Node = { kind: 'ImplicitVariable', start: node.start, end: node.start };
      const child = this.#addRow(
        { node: variable, role: 'variable', index: undefined },
        row,
        implied.type,
        implied.name,
      );
      this.#place(child, -1, 1, siblings);
    }
    for (const [index, child] of children.entries()) {
      this.#place(this.addTree(child, row), index, index + extra + 1, siblings);
    }
    this.#set(row, COLUMNS.next, this.#rows);
    return row;
  }

  finish(): Outline {
    return { cells: this.#cells.slice(0, this.#rows * ROW_WIDTH), words: [...this.#words.keys()] };
  }

  #addRow(part: Part, parent: number, type: Type, note: string): number {
    const { node, role } = part;
    if (this.#rows * ROW_WIDTH === this.#cells.length) this.#grow();
    const row = this.#rows++;
    if (row !== ROOT) {
      this.#set(row, COLUMNS.id, idOf(this.#get(parent, COLUMNS.id), part));
      this.#set(row, COLUMNS.depth, this.#get(parent, COLUMNS.depth) + 1);
    }
    this.#set(row, COLUMNS.start, node.start);
    this.#set(row, COLUMNS.end, node.end);
    this.#set(row, COLUMNS.parent, parent);
    this.#set(row, COLUMNS.next, row + 1);
    this.#set(row, COLUMNS.flags, flagsOf(node));
    this.#set(row, COLUMNS.kind, this.#indexOf(node.kind));
    this.#set(row, COLUMNS.role, this.#indexOf(role));
    if (type.kind !== 'unknown' || type.name) this.#set(row, COLUMNS.type, this.#indexOf(typeName(type)));
    if (note) this.#set(row, COLUMNS.note, this.#indexOf(note));
    return row;
  }

  #place(row: number, part: number, position: number, siblings: number): void {
    this.#set(row, COLUMNS.part, part);
    this.#set(row, COLUMNS.position, position);
    this.#set(row, COLUMNS.siblings, siblings);
  }

  #get(row: number, column: number): number {
    return this.#cells[row * ROW_WIDTH + column] ?? 0;
  }

  #set(row: number, column: number, value: number): void {
    this.#cells[row * ROW_WIDTH + column] = value;
  }

  #grow(): void {
    const larger = new Int32Array(4 * this.#cells.length);
    larger.set(this.#cells);
    this.#cells = larger;
  }

  #indexOf(text: string): number {
    const known = this.#words.get(text);
    if (known !== undefined) return known;
    return this.#words.set(text, this.#words.size).size - 1;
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
  builder.addTree({ node: analysis.root, role: '', index: undefined }, -1);
  const outline = builder.finish();
  markFaults(outline, analysis.problems);
  return outline;
}
