import type { Span } from '../../../problem.ts';
import type { ArrayClass, JavaClass, Value } from '../language/classes.ts';

/** A script with its names resolved: all that the interpreter runs. */
export interface Program {
  readonly body: Statement;
  readonly globals: ReadonlyMap<string, Variable>;
}

export interface Variable {
  readonly name: string;
  /** Undefined for `var` and for the parameters of a lambda. */
  readonly type: JavaClass | undefined;
}

type Node<Kind extends string, Parts = object> = Span & { readonly kind: Kind } & Readonly<Parts>;

export type Expression =
  | Literal
  | Place
  | Node<'length', { array: Expression }>
  | Node<'new', { type: JavaClass; args: readonly Expression[] }>
  | Node<'emptyArray', { type: ArrayClass; lengths: readonly Expression[] }>
  | Node<'array', { type: ArrayClass; items: readonly Expression[] }>
  | Call
  | Node<'staticCall', { type: JavaClass; name: string; args: readonly Expression[] }>
  | Assignment
  | Binary
  | Node<'unary', { operator: string; operand: Expression }>
  | Node<'conditional', { condition: Expression; whenTrue: Expression; whenFalse: Expression }>
  | Node<'cast', { type: JavaClass; operand: Expression }>
  | Node<'instanceOf', { operand: Expression; type: JavaClass; variable: Variable | undefined }>
  | Lambda
  | MethodReference
  | Switch;

/** For a string, `offsets` tells where each of its characters stands in the script. */
export type Literal = Node<'literal', { value: Value; offsets?: readonly number[] }>;
export type Place =
  Node<'variable', { variable: Variable }> | Node<'element', { array: Expression; index: Expression }>;
export type Call = Node<'call', { target: Expression; name: string; args: readonly Expression[] }>;
export type Binary = Node<'binary', { operator: string; left: Expression; right: Expression }>;
/** `operator` is the `+` of `+=` and of `++`, and empty for `=`. */
export type Assignment = Node<'assign', { place: Place; operator: string; value: Expression; postfix?: boolean }>;
export type Lambda = Node<'lambda', { parameters: readonly Variable[]; body: Statement }>;
export type MethodReference = Node<'methodReference', { target: Expression | JavaClass; name: string }>;
export type Switch = Node<'switch', { subject: Expression; cases: readonly Case[] }>;

export interface Case {
  /** A bare name stands for a constant of the subject's enum. Empty for `default`. */
  readonly labels: readonly (Expression | string)[];
  readonly body: readonly Statement[];
  readonly fallsThrough: boolean;
}

export type Statement =
  | Node<'block', { body: readonly Statement[]; locals: readonly Variable[] }>
  | Declaration
  | Node<'expression', { expression: Expression }>
  | Node<'if', { condition: Expression; whenTrue: Statement; whenFalse: Statement | undefined }>
  | Loop
  | ForEach
  | Switch
  | Try
  | Node<'labelled', { label: string; body: Statement }>
  | Node<'break' | 'continue', { label: string | undefined }>
  | Node<'return' | 'yield', { value: Expression | undefined }>
  | Node<'throw', { value: Expression }>;

export type Declaration = Node<'declare', { declarators: readonly Declarator[] }>;

interface Declarator {
  readonly variable: Variable;
  readonly value: Expression | undefined;
}

/** `for`, `while` and `do`. */
export type Loop = Node<
  'loop',
  {
    header: Span;
    condition: Expression | undefined;
    updates: readonly Expression[];
    body: Statement;
    bodyFirst: boolean;
  }
>;
export type ForEach = Node<'forEach', { header: Span; variable: Variable; source: Expression; body: Statement }>;
/** `resources` are closed after the body. */
export type Try = Node<
  'try',
  { resources: readonly Declaration[]; body: Statement; catches: readonly Catch[]; finalizer: Statement | undefined }
>;

export interface Catch extends Span {
  readonly types: readonly JavaClass[];
  readonly variable: Variable;
  readonly body: Statement;
}
