import type { Span } from '../../problem.ts';
import type { JavaFile, Notes } from '../notes.ts';
import type { JavaNode, JavaParser } from '../parser.ts';
import type { SourceFile } from './declarations.ts';
import { dottedName, partsOf } from './references.ts';
import { repairSnippet } from './repair.ts';
import { declareType, readMembers } from './types.ts';

/** Reads what it can of a file or snippet, and notes the first place that it could not read. */
export function readSourceFile(parser: JavaParser, file: JavaFile, notes: Notes): SourceFile {
  // Spaces keep the offsets. A lone CR ends a comment in Java, but not in the grammar.
  const text = file.text.replace(/^\uFEFF+/, (marks) => ' '.repeat(marks.length)).replace(/\r(?!\n)/g, '\n');
  const source =
    parser.read(text, (root) => (root.hasError ? undefined : readRoot(root, file.name, text))) ??
    readRepaired(parser, { name: file.name, text }, notes);
  const stray = source.types[0]?.fields.find((field) => field.annotations.length > 0);
  if (stray)
    notes.add('java-syntax', source, 'This field is in no class. Put @Entity class Name { } around it.', stray);
  return source;
}

function readRepaired(parser: JavaParser, { name, text }: JavaFile, notes: Notes): SourceFile {
  const repaired = repairSnippet(text);
  return parser.read(repaired, (root) => {
    const source = readRoot(root, name, repaired);
    const fault = root.hasError ? gravestFault(root, text.length) : undefined;
    if (fault) noteFault(source, fault, notes);
    if (repaired.length > text.length && fault?.inBody !== false) {
      const message = 'A "}" is missing. If it belongs further up, or the text was cut short, members are missing too.';
      notes.add('java-syntax', source, message, { start: text.length, end: text.length });
    }
    return source;
  });
}

function readRoot(root: JavaNode, name: string, text: string): SourceFile {
  const file: SourceFile = { name, text, ...readHeader(root), types: [] };
  const header = { name: '', start: 0, end: 0, modifiers: new Set<string>(), outer: undefined };
  readMembers(root, declareType(file, { ...header, kind: 'file', qualifiedName: file.package }));
  return file;
}

function readHeader(root: JavaNode): Pick<SourceFile, 'package' | 'imports' | 'wildcards'> {
  const header = { package: '', imports: new Map<string, string>(), wildcards: [] as string[] };
  for (const node of root.namedChildren.flatMap((child) => (child.isError ? child.namedChildren : child))) {
    const { type } = node;
    if (type !== 'package_declaration' && type !== 'import_declaration') continue;
    const parts = partsOf(node);
    const name = dottedName(parts.find((part) => part.type.endsWith('identifier'))?.text ?? '');
    if (type === 'package_declaration') header.package = name;
    else if (parts.at(-1)?.type === 'asterisk') header.wildcards.push(name);
    else header.imports.set(name.slice(name.lastIndexOf('.') + 1), name);
  }
  return header;
}

interface Fault extends Span {
  /** Whether it lies among statements, where it cannot hide a member. */
  readonly inBody: boolean;
}

/** The first fault among the declarations, or else the first in a body. */
function gravestFault(root: JavaNode, length: number): Fault | undefined {
  let found: Fault | undefined;
  const pending = [{ node: root, inBody: false }];
  for (let next = pending.pop(); next && found?.inBody !== false; next = pending.pop()) {
    const { node } = next;
    const inBody = node.type !== '}' && (next.inBody || node.type === 'block' || node.type === 'constructor_body');
    const inner = node.children.filter((child) => child.hasError);
    for (const child of inner.reverse()) pending.push({ node: child, inBody });
    if (inner.length > 0 || (found && inBody)) continue;
    found = { start: Math.min(node.startIndex, length), end: Math.min(node.endIndex, length), inBody };
  }
  return found;
}

function noteFault(file: SourceFile, fault: Fault, notes: Notes): void {
  const [loose, ...types] = file.types;
  const hasQueries = [loose?.annotations, loose?.calls, loose?.methods].some((members) => members?.length);
  if (fault.inBody) {
    notes.add('java-statement', file, 'This statement could not be read, which does not affect the schema.', fault);
  } else if (types.length > 0) {
    notes.add('java-syntax', file, 'This is not valid Java. The rest was read, but a member may be missing.', fault);
  } else if (!hasQueries) {
    notes.add('java-unreadable', file, 'This is not valid Java, and no class could be read from it.', fault);
  }
}
