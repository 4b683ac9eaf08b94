import {
  EXCEPTION_TYPES,
  type ExceptionType,
  JavaException,
  qualifiedException,
  raise,
  superclassOf,
} from '../../persistence/exceptions.ts';
import {
  ANY_ARRAY,
  ArrayClass,
  classOf,
  JavaClass,
  OBJECT,
  type Parameter,
  PrimitiveClass,
  STRING,
  type Value,
} from '../language/classes.ts';
import { assign, cast, defaultValue, isInstance } from '../language/conversions.ts';
import { int } from '../language/numbers.ts';
import { compareValues, equals, hashOf, joinValues, loaded, revealed, textOf } from '../language/objects.ts';
import { ANY, INT, nullable, TEXT, variadic } from '../language/parameters.ts';
import { checkLength } from '../limits.ts';
import { filled, listOf, orderedHash } from './collections.ts';
import { COMPARATOR, type Comparison, sorted } from './functions.ts';
import { streamOf } from './streams.ts';

export const CLASS = new JavaClass<JavaClass>('java.lang.Class', [], { text: (type) => `class ${type.qualifiedName}` })
  .method('getSimpleName', [], (type) => type.name)
  .method('getName getCanonicalName', [], (type) => type.qualifiedName)
  .method('isInstance', [ANY], (type, value) => isInstance(value, type))
  .method('cast', [ANY], (type, value) => cast(value, type));

async function equalOnceLoaded(a: Value, b: Value): Promise<boolean> {
  if (a === b) return true;
  await loaded(a);
  await loaded(b);
  return equals(a, b);
}

// The methods of Object get the value itself, where those of other classes get its state.
(OBJECT as JavaClass<NonNullable<Value>>)
  .creator([], () => OBJECT.wrap({}))
  .method('toString', [], textOf)
  .method('equals', [ANY], equalOnceLoaded)
  .method('hashCode', [], (self) => int(hashOf(self)))
  .method('compareTo', [ANY], (self, other) => int(compareValues(self, other)))
  .method('getClass', [], async (self) => {
    await revealed(self);
    return CLASS.wrap(classOf(self));
  });

export const OBJECTS = new JavaClass('java.util.Objects')
  .static('equals', [ANY, ANY], equalOnceLoaded)
  .static('isNull', [ANY], (value) => value === null)
  .static('nonNull', [ANY], (value) => value !== null)
  .static('hashCode', [ANY], (value) => int(hashOf(value)))
  .static('hash', [variadic(ANY)], (values) => int(orderedHash(values)))
  .static('toString', [TEXT], (text) => text)
  .static('toString', [ANY, STRING], (value, fallback) => (value === null ? fallback : textOf(value)))
  .static('requireNonNull', [ANY], (value) => value ?? raise('NullPointerException'))
  .static('requireNonNull', [ANY, STRING], (value, message) => value ?? raise('NullPointerException', message))
  .static('requireNonNullElse', [ANY, ANY], (value, fallback) => value ?? fallback ?? raise('NullPointerException'));

/** An array with the type of its elements. */
const TYPED_ARRAY: Parameter<{ items: Value[]; type: ArrayClass }> = {
  name: 'array',
  accepts: (value) => value !== null && classOf(value) instanceof ArrayClass,
  convert: (value) => ({ items: ANY_ARRAY.unwrap(value) ?? [], type: classOf(value ?? '') as ArrayClass }),
};

function copyRange({ items, type }: { items: Value[]; type: ArrayClass }, from: number, to: number): Value {
  return type.wrap(filled(to - from, defaultValue(type.element)).map((empty, index) => items[from + index] ?? empty));
}

async function sortArray(items: Value[], compare: Comparison = compareValues): Promise<void> {
  for (const [index, value] of (await sorted(items, compare)).entries()) items[index] = value;
}

async function deepText(items: readonly Value[], around: readonly (readonly Value[])[] = []): Promise<string> {
  if (around.includes(items)) return '[...]';
  let text = '';
  for (const [index, item] of items.entries()) {
    const inner = ANY_ARRAY.unwrap(item);
    text += (index > 0 ? ', ' : '') + (await (inner ? deepText(inner, [...around, items]) : textOf(item)));
    checkLength(text.length);
  }
  return `[${text}]`;
}

export const ARRAYS = new JavaClass('java.util.Arrays')
  .static('asList', [variadic(ANY)], (values) => listOf(values, 'fixedSize'))
  .static('toString', [nullable(ANY_ARRAY)], async (items) => (items ? `[${await joinValues(items, ', ')}]` : 'null'))
  .static('deepToString', [nullable(ANY_ARRAY)], (items) => (items ? deepText(items) : 'null'))
  .static('equals', [ANY_ARRAY, ANY_ARRAY], (a, b) => equals(listOf(a), listOf(b)))
  .static('sort', [ANY_ARRAY], sortArray)
  .static('sort', [ANY_ARRAY, COMPARATOR], sortArray)
  .static('fill', [TYPED_ARRAY, ANY], ({ items, type }, value) => void items.fill(assign(value, type.element)))
  .static('copyOf', [TYPED_ARRAY, INT], (array, length) => copyRange(array, 0, length))
  .static('copyOfRange', [TYPED_ARRAY, INT, INT], copyRange)
  .static('stream', [TYPED_ARRAY], ({ items, type: { element } }) =>
    streamOf(items, element instanceof PrimitiveClass && element.kind !== 'boolean' ? element.kind : undefined),
  );

function exceptionText({ name, message }: JavaException): string {
  return qualifiedException(name) + (message ? `: ${message}` : '');
}

export const THROWABLE = new JavaClass<JavaException>('java.lang.Throwable', [], { text: exceptionText });
export const EXCEPTIONS = new Map<ExceptionType | undefined, JavaClass<JavaException>>();

export function exceptionObject(exception: JavaException): Value {
  return (EXCEPTIONS.get(exception.name) ?? THROWABLE).wrap(exception);
}

for (const name of EXCEPTION_TYPES) {
  const superclass = EXCEPTIONS.get(superclassOf(name));
  const type = superclass ? new JavaClass<JavaException>(qualifiedException(name), [superclass]) : THROWABLE;
  const create = (message?: string | null, cause?: JavaException | null) =>
    type.wrap(new JavaException(name, message ?? '', cause ?? undefined));
  type
    .creator([], create)
    .creator([nullable(STRING)], create)
    .creator([THROWABLE], (cause) => create(exceptionText(cause), cause))
    .creator([nullable(STRING), nullable(THROWABLE)], create);
  EXCEPTIONS.set(name, type);
}

THROWABLE.method('getMessage getLocalizedMessage', [], ({ message }) => message || null)
  .method('getCause', [], ({ cause }) => cause && exceptionObject(cause))
  // It would go to System.err, which is no part of a script's output.
  .method('printStackTrace', [], () => {});
