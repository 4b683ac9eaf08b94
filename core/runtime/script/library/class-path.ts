import { BOOLEAN, COMPARABLE, type JavaClass, NUMBER, OBJECT, STRING, WRAPPERS } from '../language/classes.ts';
import { LAMBDA } from '../language/parameters.ts';
import { BIG_DECIMAL, BIG_INTEGER, MATH_CONTEXT, ROUNDING_MODE } from './big-numbers.ts';
import {
  ARRAY_LIST,
  COLLECTION,
  COLLECTIONS,
  ITERABLE,
  ITERATOR,
  LINKED_LIST,
  LIST,
  SET,
  SETS,
} from './collections.ts';
import { COLLECTOR, COLLECTORS } from './collectors.ts';
import { PRINT_STREAM } from './console.ts';
import { ENUM_MAP, ENUM_SET } from './enum-collections.ts';
import { ENUM } from './enums.ts';
import { FUNCTIONAL_INTERFACES } from './functions.ts';
import { MAP, MAP_ENTRY, MAPS } from './maps.ts';
import { ARRAYS, CLASS, EXCEPTIONS, OBJECTS } from './objects.ts';
import { OPTIONAL } from './optionals.ts';
import { NUMERIC_STREAMS, STREAM } from './streams.ts';
import { LOCALE, STRING_BUILDER, STRING_JOINER } from './strings.ts';
import * as time from './time.ts';
import { MATH, SYSTEM } from './wrappers.ts';

const JDK: readonly JavaClass[] = [
  ...[OBJECT, CLASS, COMPARABLE, ENUM, OBJECTS, ARRAYS, SYSTEM, PRINT_STREAM, ...EXCEPTIONS.values()],
  ...[STRING, STRING_BUILDER, STRING_JOINER, LOCALE, BOOLEAN, NUMBER, MATH, ...Object.values(WRAPPERS)],
  ...[BIG_DECIMAL, BIG_INTEGER, MATH_CONTEXT, ROUNDING_MODE],
  ...[ITERABLE, ITERATOR, COLLECTION, COLLECTIONS, LIST, ARRAY_LIST, LINKED_LIST, SET, ...Object.values(SETS)],
  ...[MAP, MAP_ENTRY, ...Object.values(MAPS), OPTIONAL, STREAM, ...NUMERIC_STREAMS.values(), COLLECTOR, COLLECTORS],
  ...[ENUM_SET, ENUM_MAP],
  ...[time.LOCAL_DATE, time.LOCAL_TIME, time.LOCAL_DATE_TIME, time.INSTANT, time.DURATION, time.PERIOD],
  ...[time.CHRONO_UNIT, time.MONTH, time.DAY_OF_WEEK, time.FORMATTER],
];

const ALIASES: readonly (readonly [string, JavaClass])[] = [
  ...FUNCTIONAL_INTERFACES.map((name) => [name, LAMBDA] as const),
  ...['Int', 'Long', 'Double'].map((name) => [`java.util.Optional${name}`, OPTIONAL] as const),
  ['java.lang.CharSequence', STRING],
  ['java.lang.StringBuffer', STRING_BUILDER],
];

/** The classes that a script can name. All count as imported, and a later one hides an earlier one's simple name. */
export class ClassPath {
  readonly #classes = new Map<string, JavaClass>();

  constructor(more: readonly JavaClass[] = []) {
    const named = (classes: readonly JavaClass[]) => classes.map((type) => [type.qualifiedName, type] as const);
    for (const [qualifiedName, type] of [...named(JDK), ...ALIASES, ...named(more)]) {
      // Every tail of the name, so that `Map.Entry` is found as well as `Entry`.
      const parts = qualifiedName.split('.');
      for (const start of parts.keys()) this.#classes.set(parts.slice(start).join('.'), type);
    }
  }

  find(name: string): JavaClass | undefined {
    return this.#classes.get(name.replace(/^javax\.persistence\./, 'jakarta.persistence.'));
  }

  simpleNames(): string[] {
    return [...this.#classes.keys()].filter((name) => !name.includes('.'));
  }
}
