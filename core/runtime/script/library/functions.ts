import { raise } from '../../persistence/exceptions.ts';
import { JavaClass, type Parameter, type Value } from '../language/classes.ts';
import { int, Num } from '../language/numbers.ts';
import { box, compareValues } from '../language/objects.ts';
import { ANY, type Callable, holds, LAMBDA, variadic } from '../language/parameters.ts';

export const FUNCTIONAL_INTERFACES = [
  'java.lang.Runnable',
  'java.util.Comparator',
  ...'Function BiFunction UnaryOperator BinaryOperator Predicate BiPredicate Consumer BiConsumer Supplier'
    .split(' ')
    .map((name) => `java.util.function.${name}`),
];

export type Comparison = (a: Value, b: Value) => number | Promise<number>;

function comparison(comparator: Callable): Comparison {
  return async (a, b) => {
    const order = await comparator(a, b);
    return order instanceof Num ? Number(order.value) : raise('ClassCastException', 'A comparator must give an int');
  };
}

/** A null comparator means the natural order. */
export const COMPARATOR: Parameter<Comparison> = {
  name: 'Comparator',
  accepts: (value, boxing) => LAMBDA.accepts(value, boxing),
  convert: (value) => {
    const comparator = LAMBDA.unwrap(value);
    return comparator ? comparison(comparator) : compareValues;
  },
};

export function comparator(compare: Comparison): Value {
  return LAMBDA.wrap(async (a, b) => int(await compare(a ?? null, b ?? null)));
}

function byKey(key: Callable, compare: Comparison = compareValues): Comparison {
  return async (a, b) => compare(box(await key(a)), box(await key(b)));
}

function nullsAt(end: number, compare: Comparison): Value {
  return comparator((a, b) =>
    a === null || b === null ? end * (Number(a === null) - Number(b === null)) : compare(a, b),
  );
}

/** A stable merge sort, since a comparator may wait for the database. */
export async function sorted(values: readonly Value[], compare: Comparison): Promise<Value[]> {
  if (compare === compareValues) return values.toSorted(compareValues);
  if (values.length < 2) return [...values];
  const left = await sorted(values.slice(0, values.length >> 1), compare);
  const right = await sorted(values.slice(left.length), compare);
  const merged: Value[] = [];
  let [l, r] = [0, 0];
  while (l < left.length && r < right.length)
    merged.push(((await compare(right[r] ?? null, left[l] ?? null)) < 0 ? right[r++] : left[l++]) ?? null);
  return merged.concat(left.slice(l), right.slice(r));
}

/** The greatest value for a `direction` of 1, the least for -1. */
export async function extreme(
  values: readonly Value[],
  compare: Comparison,
  direction: number,
): Promise<Value | undefined> {
  let best: Value | undefined;
  for (const value of values) if (best === undefined || direction * (await compare(value, best)) > 0) best = value;
  return best;
}

/** Tells `thenComparing(comparator)` from `thenComparing(key)`: a lambda's `length` is its number of parameters. */
function asComparison(lambda: Callable): Comparison {
  return lambda.length === 2 ? comparison(lambda) : byKey(lambda);
}

export const REVERSE_ORDER = comparator((a, b) => compareValues(b, a));

LAMBDA.method('apply test accept get run compare', [variadic(ANY)], (self, args) => self(...args))
  .method('negate', [], (self) => LAMBDA.wrap(async (...args) => !(await holds(self, ...args))))
  .method('and', [LAMBDA], (a, b) => LAMBDA.wrap(async (...args) => (await holds(a, ...args)) && holds(b, ...args)))
  .method('or', [LAMBDA], (a, b) => LAMBDA.wrap(async (...args) => (await holds(a, ...args)) || holds(b, ...args)))
  .method('andThen', [LAMBDA], (a, b) => LAMBDA.wrap(async (...args) => b(box(await a(...args)))))
  .method('reversed', [], (self) => comparator((a, b) => comparison(self)(b, a)))
  .method('thenComparing thenComparingInt thenComparingLong thenComparingDouble', [LAMBDA], (self, next) =>
    comparator(async (a, b) => (await comparison(self)(a, b)) || asComparison(next)(a, b)),
  )
  .method('thenComparing', [LAMBDA, COMPARATOR], (self, key, compare) =>
    comparator(async (a, b) => (await comparison(self)(a, b)) || byKey(key, compare)(a, b)),
  )
  .static('identity', [], () => LAMBDA.wrap((value = null) => value))
  .static('not', [LAMBDA], (self) => LAMBDA.wrap(async (...args) => !(await holds(self, ...args))))
  .static('naturalOrder', [], () => comparator(compareValues))
  .static('reverseOrder', [], () => REVERSE_ORDER)
  .static('comparing comparingInt comparingLong comparingDouble', [LAMBDA], (key) => comparator(byKey(key)))
  .static('comparing', [LAMBDA, COMPARATOR], (key, compare) => comparator(byKey(key, compare)))
  .static('nullsFirst', [COMPARATOR], (compare) => nullsAt(-1, compare))
  .static('nullsLast', [COMPARATOR], (compare) => nullsAt(1, compare));

export const AUTO_CLOSEABLE = new JavaClass('java.lang.AutoCloseable');
