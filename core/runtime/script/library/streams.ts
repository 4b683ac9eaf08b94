import { raise } from '../../persistence/exceptions.ts';
import { arrayOf, JavaClass, OBJECT, PRIMITIVES, STRING, type Value } from '../language/classes.ts';
import { fromBigInt, int, type Kind, long } from '../language/numbers.ts';
import { box, compareValues, keyOf } from '../language/objects.ts';
import { AMOUNT, ANY, type Callable, holds, LAMBDA, LONG, variadic } from '../language/parameters.ts';
import { checkSize } from '../limits.ts';
import { arrayLike, COLLECTION, listOf } from './collections.ts';
import { asPrimitive, average, COLLECTOR, NUMERIC_KINDS, sum } from './collectors.ts';
import { Cursor } from './containers.ts';
import { AUTO_CLOSEABLE, COMPARATOR, type Comparison, extreme, sorted } from './functions.ts';
import { optional } from './optionals.ts';

type Source = Iterable<Value> | AsyncIterable<Value>;

/** Lazy and good for one use, like Java's. With a `kind` it is an IntStream, a LongStream or a DoubleStream. */
class Stream {
  #source: Source | undefined;

  constructor(
    source: Source,
    readonly kind?: Kind,
  ) {
    this.#source = source;
  }

  take(): Source {
    const source = this.#source ?? raise('IllegalStateException', 'stream has already been operated upon or closed');
    this.#source = undefined;
    return source;
  }

  pipe(stage: (source: Source) => AsyncIterable<Value>, kind = this.kind): Value {
    return streamOf(stage(this.take()), kind);
  }

  /** Puts, in place of each element, those that `expand` gives for it. */
  expand(expand: (value: Value, index: number) => Source | Promise<Source>, kind: Kind | undefined): Value {
    const source = this.take();
    async function* stage() {
      let index = 0;
      for await (const value of source) yield* await expand(value, index++);
    }
    return streamOf(stage(), kind);
  }

  async toArray(): Promise<Value[]> {
    const values: Value[] = [];
    for await (const value of this.take()) checkSize(values.push(box(value)));
    return values;
  }

  async first(test: (value: Value) => boolean | Promise<boolean>): Promise<Value | undefined> {
    for await (const value of this.take()) if (await test(value)) return value;
    return undefined;
  }
}

export const STREAM = new JavaClass<Stream>('java.util.stream.Stream', [AUTO_CLOSEABLE]);
export const NUMERIC_STREAMS = new Map<Kind | undefined, JavaClass<Stream>>(
  Object.entries(NUMERIC_KINDS).map(([name, kind]) => [
    kind,
    new JavaClass(`java.util.stream.${name}Stream`, [STREAM]),
  ]),
);

export function streamOf(source: Source, kind?: Kind): Value {
  return (NUMERIC_STREAMS.get(kind) ?? STREAM).wrap(new Stream(source, kind));
}

function map(self: Stream, change: Callable, kind: Kind | undefined): Value {
  return self.expand(async (value) => [kind ? asPrimitive(await change(value), kind) : box(await change(value))], kind);
}

function sort(self: Stream, compare: Comparison = compareValues): Value {
  return self.pipe(async function* (source) {
    yield* await sorted(await new Stream(source).toArray(), compare);
  });
}

function limit(self: Stream, most: number): Value {
  return self.pipe(async function* (source) {
    let left = most;
    if (left <= 0) return;
    for await (const value of source) {
      yield value;
      if (--left === 0) return;
    }
  });
}

async function reduce(self: Stream, start: Value | undefined, combine: Callable): Promise<Value | undefined> {
  let result = start;
  for await (const value of self.take()) result = result === undefined ? value : box(await combine(result, value));
  return result;
}

STREAM.static('of', [variadic(ANY)], (values) => streamOf(values))
  .static('empty', [], () => streamOf([]))
  .method('filter', [LAMBDA], (self, test) =>
    self.expand(async (value) => ((await holds(test, value)) ? [value] : []), self.kind),
  )
  .method('map', [LAMBDA], (self, change) => map(self, change, self.kind))
  .method('mapToObj', [LAMBDA], (self, change) => map(self, change, undefined))
  .method('boxed', [], (self) => map(self, (value = null) => value, undefined))
  .method('flatMap', [LAMBDA], (self, change) =>
    self.expand(async (value) => STREAM.unwrap(await change(value))?.take() ?? [], self.kind),
  )
  .method('peek', [LAMBDA], (self, action) =>
    self.expand(async (value) => {
      await action(value);
      return [value];
    }, self.kind),
  )
  .method('distinct', [], (self) => {
    const seen = new Set<string>();
    return self.expand((value) => (seen.size < seen.add(keyOf(value)).size ? [value] : []), self.kind);
  })
  .method('skip', [AMOUNT], (self, count) => self.expand((value, index) => (index < count ? [] : [value]), self.kind))
  .method('limit', [AMOUNT], limit)
  .method('sorted', [], sort)
  .method('sorted', [COMPARATOR], sort)
  .method('forEach forEachOrdered', [LAMBDA], async (self, action) => {
    for await (const value of self.take()) await action(value);
  })
  .method('toList', [], async (self) => listOf(await self.toArray(), 'frozen'))
  .method('toArray', [], async (self) => {
    const { kind } = self;
    const values = await self.toArray();
    return kind
      ? arrayOf(PRIMITIVES[kind]).wrap(values.map((value) => asPrimitive(value, kind)))
      : arrayOf(OBJECT).wrap(values);
  })
  .method('toArray', [LAMBDA], async (self, make) => arrayLike(LAMBDA.wrap(make), await self.toArray()))
  .method('collect', [COLLECTOR], async (self, collect) => box(await collect(await self.toArray())))
  .method('count', [], async (self) => long((await self.toArray()).length))
  .method('reduce', [ANY, LAMBDA], reduce)
  .method('reduce', [LAMBDA], async (self, combine) => optional(await reduce(self, undefined, combine)))
  .method('findFirst findAny', [], async (self) => optional(await self.first(() => true)))
  .method('anyMatch', [LAMBDA], async (self, test) => (await self.first((value) => holds(test, value))) !== undefined)
  .method('noneMatch', [LAMBDA], async (self, test) => (await self.first((value) => holds(test, value))) === undefined)
  .method(
    'allMatch',
    [LAMBDA],
    async (self, test) => (await self.first(async (value) => !(await holds(test, value)))) === undefined,
  )
  .method('close', [], () => {});

for (const [name, direction] of [
  ['min', -1],
  ['max', 1],
] as const) {
  const pick = async (self: Stream, compare: Comparison = compareValues) =>
    optional(await extreme(await self.toArray(), compare, direction));
  STREAM.method(name, [COMPARATOR], pick).method(name, [], pick);
}

function* range(from: bigint, to: bigint, kind: Kind): Iterable<Value> {
  checkSize(Number(to - from));
  for (let value = from; value < to; value++) yield fromBigInt(value, kind);
}

for (const [name, kind] of Object.entries(NUMERIC_KINDS)) {
  STREAM.method(`mapTo${name}`, [LAMBDA], (self, change) => map(self, change, kind));
  const type = NUMERIC_STREAMS.get(kind)
    ?.static('of', [variadic(ANY)], (values) =>
      streamOf(
        values.map((value) => asPrimitive(value, kind)),
        kind,
      ),
    )
    .method('sum', [], async (self) => sum(await self.toArray(), kind))
    .method('average', [], async (self) => {
      const values = await self.toArray();
      return optional(values.length > 0 ? average(values) : null);
    });
  if (kind === 'double') continue;
  type
    ?.static('range', [LONG, LONG], (from, to) => streamOf(range(from, to, kind), kind))
    .static('rangeClosed', [LONG, LONG], (from, to) => streamOf(range(from, to + 1n, kind), kind));
}

COLLECTION.method('stream', [], (self) => streamOf(new Cursor(self)));
STRING.method('chars', [], (self) =>
  streamOf(
    self.split('').map((unit) => int(unit.charCodeAt(0))),
    'int',
  ),
).method('lines', [], (self) => streamOf(self === '' ? [] : self.replace(/\r?\n$/, '').split(/\r?\n/)));
