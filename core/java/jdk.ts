import { basicType } from '../schema/basic-types.ts';
import type { CollectionKind } from '../schema/format.ts';

const COLLECTIONS = new Map<string, CollectionKind>([
  ['Collection', 'collection'],
  ...['List', 'ArrayList', 'LinkedList', 'Vector'].map((name) => [name, 'list'] as const),
  ...['Set', 'HashSet', 'LinkedHashSet', 'SortedSet', 'TreeSet', 'EnumSet'].map((name) => [name, 'set'] as const),
  ...['Map', 'HashMap', 'LinkedHashMap', 'SortedMap', 'TreeMap', 'EnumMap'].map((name) => [name, 'map'] as const),
]);

/** The JDK's classes that entities use, other than the basic types: known even where a snippet has no imports. */
const CLASSES = new Map(
  Object.entries({
    'java.lang': ['Object', 'Number', 'Class', 'Enum', 'Comparable', 'CharSequence'],
    'java.io': ['Serializable'],
    'java.net': ['URL', 'URI', 'InetAddress'],
    'java.sql': ['Blob', 'Clob', 'NClob'],
    'java.time': ['ZoneId', 'ZoneOffset', 'YearMonth', 'MonthDay', 'Period', 'DayOfWeek', 'Month'],
    'java.util': [...COLLECTIONS.keys(), 'Locale', 'Currency', 'TimeZone', 'Properties', 'Optional', 'BitSet'],
  }).flatMap(([prefix, names]) => names.map((name) => [name, `${prefix}.${name}`] as const)),
);

/** The qualified name of the JDK class that a simple name most likely means. Primitives stay as they are. */
export function jdkClass(name: string): string | undefined {
  const basic = basicType(name);
  if (basic) return basic.name === name ? basic.className : name;
  return CLASSES.get(name);
}

export function isJdkClass(qualifiedName: string): boolean {
  return /^javax?\./.test(qualifiedName);
}

export function collectionKind(qualifiedName: string): CollectionKind | undefined {
  return COLLECTIONS.get(qualifiedName.replace(/^java\.util\./, ''));
}
