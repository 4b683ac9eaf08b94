import type { Metamodel } from '../../../schema/metamodel.ts';
import { elementOf, isManaged } from '../../../schema/types.ts';
import type { JavaClass } from '../language/classes.ts';
import { PRINT_STREAM } from '../library/console.ts';
import { bridgeOf } from '../model/model-classes.ts';
import { classPathOf, GLOBALS } from '../read-for-model.ts';

interface Guess {
  readonly type: JavaClass;
  readonly isStatic: boolean;
  /** Of a collection or a typed query. */
  readonly element?: JavaClass;
}

/** What the methods that are most often chained give. */
const RESULTS: readonly (readonly [RegExp, string])[] = [
  [/^getTransaction$/, 'jakarta.persistence.EntityTransaction'],
  [/^createEntityManager$/, 'jakarta.persistence.EntityManager'],
  [
    /^(create\w*Query|set(Parameter|FirstResult|MaxResults|LockMode|FlushMode|Hint))$/,
    'jakarta.persistence.TypedQuery',
  ],
  [/^getResultList$/, 'java.util.List'],
  [/^(stream|getResultStream|filter|sorted|distinct|limit|skip)$/, 'java.util.stream.Stream'],
];
const GIVES_ELEMENT = /^(get|getFirst|getLast|getSingleResult\w*|find|getReference)$/;
const OPENERS = new Map([
  [')', '('],
  ['>', '<'],
]);
const MAX_CHAIN = 40;

/** Guesses types from the tokens before the cursor, where half-typed code gives no tree worth reading. */
export class Guesser {
  #steps = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly metamodel: Metamodel,
  ) {}

  variableNames(): string[] {
    return [...new Set([...this.tokens.filter((_, at) => this.#declares(at)), 'em', 'emf'])];
  }

  /** Of the expression that ends before this token. */
  typeBefore(end: number): Guess | undefined {
    if (++this.#steps > MAX_CHAIN) return undefined;
    const { tokens } = this;
    if (tokens[end - 1] !== ')') return this.#named(end - 1);
    const open = this.#opening(end - 1);
    const name = tokens[open - 1] ?? '';
    if (tokens[open - 2] === 'new') return this.#instanceOf(name);
    if (tokens[open - 2] !== '.') return undefined;
    const literalAt = tokens.lastIndexOf('class', end);
    const literal = literalAt > open ? this.#find(tokens[literalAt - 2]) : undefined;
    return name === 'merge' ? this.typeBefore(end - 1) : this.#resultOf(this.typeBefore(open - 2), name, literal);
  }

  #resultOf(receiver: Guess | undefined, method: string, literal: JavaClass | undefined): Guess | undefined {
    const bridge = bridgeOf(this.metamodel);
    const owner = receiver && bridge.typeOf(receiver.type);
    if (owner && isManaged(owner)) {
      const type = owner.attributes.get(method.replace(/^get(.)/, (_, first: string) => first.toLowerCase()))?.type;
      return type && { type: bridge.classOf(type), isStatic: false, element: bridge.classOf(elementOf(type)) };
    }
    const element = literal ?? receiver?.element;
    if (GIVES_ELEMENT.test(method)) return element && { type: element, isStatic: false };
    return this.#instanceOf(RESULTS.find(([names]) => names.test(method))?.[1], element);
  }

  #named(at: number): Guess | undefined {
    const { tokens } = this;
    const name = tokens[at];
    if (tokens[at - 1] === '.')
      return tokens[at - 2] === 'System' ? { type: PRINT_STREAM, isStatic: false } : undefined;
    const declared = tokens.findLastIndex((token, index) => index < at && token === name && this.#declares(index));
    if (declared >= 0) return this.#declaredAt(declared);
    const global = [...GLOBALS].find(([key]) => key === name)?.[1];
    const type = global ?? this.#find(name);
    return type && { type, isStatic: !global };
  }

  #declares(at: number): boolean {
    const [type = '', name = '', next = ''] = [-1, 0, 1].map((step) => this.tokens[at + step]);
    return (
      /^([\p{L}_$][\p{L}\p{N}_$]*|[>\]])$/u.test(type) &&
      /^\p{Ll}/u.test(name) &&
      /^[=:;,)]$/.test(next) &&
      this.tokens[at - 2] !== '-'
    );
  }

  #declaredAt(at: number): Guess | undefined {
    const { tokens } = this;
    if (tokens[at - 1] === '>') return this.#instanceOf(tokens[this.#opening(at - 1) - 1], this.#find(tokens[at - 2]));
    if (tokens[at - 1] !== 'var') return this.#instanceOf(tokens[at - 1]);
    if (tokens[at + 1] === '=') return this.typeBefore(tokens.indexOf(';', at));
    const headerEnd = tokens.findIndex((token, index) => index > at && token === ')' && this.#opening(index) < at);
    const type = this.typeBefore(headerEnd)?.element;
    return type && { type, isStatic: false };
  }

  #opening(close: number): number {
    const closer = this.tokens[close] ?? '';
    let [at, depth] = [close, 1];
    while (depth > 0 && --at >= 0)
      depth += Number(this.tokens[at] === closer) - Number(this.tokens[at] === OPENERS.get(closer));
    return at;
  }

  #instanceOf(name: string | undefined, element?: JavaClass): Guess | undefined {
    const type = this.#find(name);
    return type && { type, isStatic: false, element };
  }

  #find(name = ''): JavaClass | undefined {
    return classPathOf(this.metamodel).find(name);
  }
}
