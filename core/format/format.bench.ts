import { format } from './format.ts';

const repeated = (count: number, term: (index: number) => string, separator: string) =>
  Array.from({ length: count }, (_, index) => term(index)).join(separator);

const SHAPES: Record<string, (count: number) => string> = {
  'OR terms': (count) => `SELECT e FROM Employee e WHERE ${repeated(count, (index) => `e.id = ${index}`, ' OR ')}`,
  'IN items': (count) => `SELECT e FROM Employee e WHERE e.id IN (${repeated(count, String, ', ')})`,
  '+ operands': (count) => `SELECT ${repeated(count, () => 'e.age', ' + ')} FROM Employee e`,
  joins: (count) => `SELECT e FROM Employee e ${repeated(count, (index) => `JOIN e.projects p${index}`, ' ')}`,
};

function bestMilliseconds(text: string): number {
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    format(text);
    return performance.now() - start;
  });
  return Math.min(...times);
}

console.log('format: best of 5. Ten times the terms should take about ten times as long.');
for (const [name, query] of Object.entries(SHAPES)) {
  const [large, small] = [bestMilliseconds(query(10_000)), bestMilliseconds(query(1_000))];
  console.log(
    `  ${name.padEnd(12)}1,000: ${small.toFixed(1)} ms  10,000: ${large.toFixed(1)} ms  (${(large / small).toFixed(1)}x)`,
  );
}
