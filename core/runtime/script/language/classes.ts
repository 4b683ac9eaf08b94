import { raise } from '../../persistence/exceptions.ts';
import { compareNumbers, KINDS, type Kind, Num, numberHash, numberText } from './numbers.ts';

/**
 * All that a script can hold. Members are found only in the tables of a `JavaClass`, never as JavaScript properties,
 * so nothing leads from a value to the host.
 */
export type Value = null | boolean | string | Num | JavaObject;

export interface JavaObject<State = unknown> {
  readonly type: JavaClass<State>;
  readonly state: State;
}

export type Eventually<T> = T | Promise<T>;

/** A parameter of a built-in method: which arguments fit, and what its TypeScript body gets for them. */
export interface Parameter<T> {
  readonly name: string;
  /** Whether it takes all the remaining arguments, as one array. */
  readonly variadic?: boolean;
  /** Overloads are tried without boxing first, which tells `remove(int)` from `remove(Object)`. */
  accepts(value: Value, boxing: boolean): boolean;
  convert(value: Value): Eventually<T>;
}

type Signature = readonly Parameter<unknown>[];
type Arguments<P extends Signature> = { -readonly [K in keyof P]: P[K] extends Parameter<infer T> ? T : never };
// biome-ignore lint/suspicious/noConfusingVoidType: the body of a void method returns nothing
type Result = Eventually<Value | void>;

export interface Method {
  readonly parameters: Signature;
  readonly body: (...args: never[]) => Result;
}

/** What the interpreter itself needs to know about the objects of a class. Subclasses inherit them. */
export interface Traits<State> {
  text?(state: State): Eventually<string>;
  /** The same for equal objects. Without it, an object equals only itself. */
  key?(state: State): string;
  hash?(state: State): number;
  compare?(a: State, b: State): number;
  /** In elements, to hold it to the limits. */
  size?(state: State): number;
  /** Reads what is still in the database. */
  load?(state: State): Eventually<void>;
  /** Finds out which subclass an entity that is not yet loaded belongs to. */
  reveal?(state: State): Eventually<void>;
  elements?(state: State): Iterable<Value>;
  /** Said when a script asks for a method that is not there, and none is like it. */
  readonly advice?: string;
}

export class JavaClass<State = unknown> implements Parameter<State> {
  readonly name: string;
  readonly traits: Traits<State>;
  readonly methods = new Map<string, Method[]>();
  readonly statics = new Map<string, Method[]>();
  readonly constructors: Method[] = [];
  readonly constants = new Map<string, Value>();
  /** The result types of methods, where they are known before the call: those of the model's getters. */
  readonly results = new Map<string, JavaClass>();
  /** Itself, then its supertypes, nearest first. */
  readonly ancestry: readonly JavaClass[];
  readonly #objects = new WeakMap<object, JavaObject<State>>();

  constructor(
    readonly qualifiedName: string,
    readonly supertypes: readonly JavaClass[] = [],
    traits: Traits<State> = {},
  ) {
    this.name = qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1);
    this.traits = Object.assign({}, ...supertypes.map((supertype) => supertype.traits).reverse(), traits);
    this.ancestry = [...new Set([this, ...supertypes.flatMap((supertype) => supertype.ancestry)])];
  }

  isSubclassOf(other: JavaClass): boolean {
    return other === OBJECT || this.ancestry.includes(other);
  }

  /** The same state always gives the same object, so `==` holds. */
  wrap(state: State): JavaObject<State> {
    if (typeof state !== 'object' || state === null) return { type: this, state };
    const object = this.#objects.get(state) ?? { type: this, state };
    this.#objects.set(state, object);
    return object;
  }

  /** The state of a value of this class, as `instanceof` would find it. */
  unwrap(value: Value): State | undefined {
    return value !== null && classOf(value).isSubclassOf(this) ? (stateOf(value) as State) : undefined;
  }

  accepts(value: Value, boxing: boolean): boolean {
    if (value instanceof Num && !value.boxed && !boxing) return false;
    return value === null || classOf(value).isSubclassOf(this);
  }

  convert(value: Value): Eventually<State> {
    if (value === null) return raise('NullPointerException', `A ${this.name} is needed here, but the value is null`);
    const state = stateOf(value) as State;
    return (
      classOf(value)
        .traits.load?.(state)
        ?.then(() => state) ?? state
    );
  }

  /** `names` may hold several, apart by spaces, that do the same. */
  method<const P extends Signature>(
    names: string,
    parameters: P,
    body: (self: State, ...args: Arguments<P>) => Result,
  ): this {
    for (const name of names.split(' ')) addOverload(this.methods, name, { parameters, body } as unknown as Method);
    return this;
  }

  static<const P extends Signature>(names: string, parameters: P, body: (...args: Arguments<P>) => Result): this {
    for (const name of names.split(' ')) addOverload(this.statics, name, { parameters, body } as unknown as Method);
    return this;
  }

  creator<const P extends Signature>(parameters: P, body: (...args: Arguments<P>) => Eventually<Value>): this {
    this.constructors.push({ parameters, body } as unknown as Method);
    return this;
  }

  constant(name: string, value: Value): this {
    this.constants.set(name, value);
    return this;
  }
}

function addOverload(table: Map<string, Method[]>, name: string, method: Method): void {
  table.set(name, [...(table.get(name) ?? []), method]);
}

export class PrimitiveClass extends JavaClass {
  constructor(readonly kind: Kind | 'boolean') {
    super(kind);
  }
}

export class ArrayClass extends JavaClass<Value[]> {
  constructor(readonly element: JavaClass) {
    super(`${element.qualifiedName}[]`, [ANY_ARRAY]);
  }

  override isSubclassOf(other: JavaClass): boolean {
    if (super.isSubclassOf(other)) return true;
    if (!(other instanceof ArrayClass) || this.element instanceof PrimitiveClass) return false;
    return this.element.isSubclassOf(other.element);
  }
}

export const OBJECT = new JavaClass('java.lang.Object');
export const COMPARABLE = new JavaClass('java.lang.Comparable');
export const NUMBER = new JavaClass('java.lang.Number');
export const ANY_ARRAY = new JavaClass<Value[]>('array', [], {
  size: (items) => items.length,
  elements: (items) => items,
});

export const STRING = new JavaClass<string>('java.lang.String', [COMPARABLE], {
  text: (text) => text,
  key: (text) => JSON.stringify(text),
  hash: stringHash,
  compare: compareStrings,
});

export const BOOLEAN = new JavaClass<boolean>('java.lang.Boolean', [COMPARABLE], {
  text: String,
  key: String,
  hash: (value) => (value ? 1231 : 1237),
  compare: (a, b) => Number(a) - Number(b),
});

function wrapper(name: string, supertypes = [NUMBER, COMPARABLE]): JavaClass<Num> {
  return new JavaClass<Num>(`java.lang.${name}`, supertypes, {
    text: numberText,
    key: (number) => `${number.kind} ${numberText(number)}`,
    hash: numberHash,
    compare: compareNumbers,
  });
}

export const WRAPPERS: Readonly<Record<Kind, JavaClass<Num>>> = {
  byte: wrapper('Byte'),
  short: wrapper('Short'),
  char: wrapper('Character', [COMPARABLE]),
  int: wrapper('Integer'),
  long: wrapper('Long'),
  float: wrapper('Float'),
  double: wrapper('Double'),
};

export const PRIMITIVES = Object.fromEntries(
  [...KINDS, 'boolean' as const].map((kind) => [kind, new PrimitiveClass(kind)]),
) as Readonly<Record<Kind | 'boolean', PrimitiveClass>>;

const arrayClasses = new WeakMap<JavaClass, ArrayClass>();

export function arrayOf(element: JavaClass): ArrayClass {
  const type = arrayClasses.get(element) ?? new ArrayClass(element);
  arrayClasses.set(element, type);
  return type;
}

/** For a primitive, the class of its wrapper. */
export function classOf(value: NonNullable<Value>): JavaClass {
  if (typeof value === 'string') return STRING;
  if (typeof value === 'boolean') return BOOLEAN;
  return value instanceof Num ? WRAPPERS[value.kind] : value.type;
}

export function isObject(value: Value): value is JavaObject {
  return typeof value === 'object' && value !== null && !(value instanceof Num);
}

export function stateOf(value: NonNullable<Value>): unknown {
  return isObject(value) ? value.state : value;
}

/** The name of a value's type, for messages. */
export function typeNameOf(value: Value): string {
  if (value === null) return 'null';
  return value instanceof Num && !value.boxed ? value.kind : classOf(value).name;
}

export function stringHash(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

export function compareStrings(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++)
    if (a[index] !== b[index]) return a.charCodeAt(index) - b.charCodeAt(index);
  return a.length - b.length;
}
