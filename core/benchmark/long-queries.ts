const repeat = (count: number, piece: (index: number) => string, separator: string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join(separator);

/** Valid queries on the Company sample that grow in one direction, for tests and benchmarks. */
export const LONG_QUERIES: Readonly<Record<string, (count: number) => string>> = {
  'OR terms': (count) => `SELECT e FROM Employee e WHERE ${repeat(count, (i) => `e.age = ${i}`, ' OR ')}`,
  'IN items': (count) => `SELECT e FROM Employee e WHERE e.age IN (${repeat(count, String, ', ')})`,
  '+ operands': (count) => `SELECT ${repeat(count, () => 'e.age', ' + ')} FROM Employee e`,
  joins: (count) => `SELECT e0 FROM Employee e0 ${repeat(count, (i) => `JOIN e${i}.manager e${i + 1}`, ' ')}`,
};
