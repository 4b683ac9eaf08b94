import type { JavaNode } from '../../../java/parser.ts';
import type { Span } from '../../../problem.ts';
import { NO_CRITERIA } from '../../persistence/exceptions.ts';
import { arrayOf, type JavaClass, PRIMITIVES } from '../language/classes.ts';
import { didYouMean } from '../language/overloads.ts';
import type { ClassPath } from '../library/class-path.ts';
import type { Call, Expression, Statement, Variable } from './program.ts';

const CRITERIA_TYPES = /^(Criteria\w+|Root|Join|Subquery|ParameterExpression)$|\.criteria\./;

/** Ends the reading of one statement. */
export class Unreadable extends Error {
  constructor(
    readonly span: Span,
    message: string,
  ) {
    super(message);
  }
}

/** What the readers of statements and of expressions share. */
export interface Reader {
  readonly classes: ClassPath;
  readonly scopes: Scopes;
  /** Every call of a method on an object, in which the JPQL is looked for. */
  readonly calls: Call[];
  /** The value of each variable that is assigned only where it is declared. */
  readonly constants: Map<Variable, Expression>;
  statement(node: JavaNode): Statement;
  expression(node: JavaNode): Expression;
}

/** What `break`, `continue` and `yield` may leave. */
type Construct = 'block' | 'lambda' | 'loop' | 'switch' | `label ${string}`;

export class Scopes {
  readonly #stack: { construct: Construct; variables: Map<string, Variable> }[] = [];
  readonly #loose = new Set<Variable>();

  within<T>(construct: Construct, read: (locals: () => Variable[]) => T): T {
    const variables = new Map<string, Variable>();
    this.#stack.push({ construct, variables });
    try {
      return read(() => [...variables.values()]);
    } finally {
      this.#stack.pop();
    }
  }

  /** A later declaration may take the name of a `loose` one: a given variable, or that of a pattern. */
  declare(name: string, type: JavaClass | undefined, loose = false): Variable {
    const variable = { name, type };
    if (loose) this.#loose.add(variable);
    this.#stack.at(-1)?.variables.set(name, variable);
    return variable;
  }

  find(name: string): Variable | undefined {
    return this.#stack.findLast(({ variables }) => variables.has(name))?.variables.get(name);
  }

  isTaken(name: string): boolean {
    const variable = this.find(name);
    return variable !== undefined && name !== '_' && !this.#loose.has(variable);
  }

  names(): string[] {
    return this.#stack.flatMap(({ variables }) => [...variables.keys()]);
  }

  isInside(construct: Construct): boolean {
    return this.#insideLambda().some((scope) => scope.construct === construct);
  }

  isCaptured(name: string): boolean {
    return !this.#insideLambda().some(({ variables }) => variables.has(name));
  }

  #insideLambda() {
    return this.#stack.slice(
      Math.max(
        this.#stack.findLastIndex(({ construct }) => construct === 'lambda'),
        0,
      ),
    );
  }
}

export function spanOf(node: JavaNode): Span {
  return { start: node.startIndex, end: node.endIndex };
}

export function reject(node: JavaNode, message: string): never {
  throw new Unreadable(spanOf(node), message);
}

export function partsOf(node: JavaNode): JavaNode[] {
  return node.namedChildren.filter((child) => !child.isExtra);
}

export function field(node: JavaNode, name: string): JavaNode {
  return node.childForFieldName(name) ?? reject(node, 'This is not complete.');
}

export function onlyPart(node: JavaNode): JavaNode {
  return partsOf(node).at(-1) ?? reject(node, 'This is not complete.');
}

/** `a.b.c` as text, if it is nothing but names. Type arguments are left out. */
export function dottedName(node: JavaNode): string | undefined {
  if (node.type === 'identifier' || node.type === 'type_identifier') return node.text;
  if (!['field_access', 'scoped_type_identifier', 'generic_type'].includes(node.type)) return undefined;
  if (node.type === 'generic_type') return dottedName(partsOf(node)[0] ?? reject(node, 'This is not complete.'));
  const name = node.text.replace(/\s+/g, '');
  return /^[\p{L}\p{N}_$.]+$/u.test(name) ? name : undefined;
}

export function readType(reader: Reader, node: JavaNode): JavaClass {
  if (node.type === 'array_type')
    return withDimensions(readType(reader, field(node, 'element')), field(node, 'dimensions'));
  const name = dottedName(node) ?? node.text;
  const primitive = Object.values(PRIMITIVES).find((type) => type.name === name);
  return primitive ?? reader.classes.find(name) ?? unknownClass(reader, node, name);
}

/** The type of a declaration, where `var` has none. */
export function readDeclaredType(reader: Reader, node: JavaNode): JavaClass | undefined {
  return node.text === 'var' ? undefined : readType(reader, node);
}

export function withDimensions(type: JavaClass, dimensions: JavaNode | null): JavaClass {
  return [...(dimensions?.text.matchAll(/\[/g) ?? [])].reduce<JavaClass>(arrayOf, type);
}

export function unknownClass(reader: Reader, node: JavaNode, name: string): never {
  if (CRITERIA_TYPES.test(name)) return reject(node, NO_CRITERIA);
  const hint = didYouMean(name, reader.classes.simpleNames());
  return reject(node, `${name} is neither a class of the model nor one that the Lab knows.${hint}`);
}
