// Whether time grows in line with length, and what the longest and most awkward queries cost.
import { analyze, format } from '../index.ts';
import { LIMITS } from '../limits.ts';
import { companySchema as schema } from '../samples/company.ts';
import { AWKWARD_QUERIES, LONG_QUERIES, queryOfLength } from './long-queries.ts';

const JOBS = { analyze: (text: string) => analyze(text, { schema }), format: (text: string) => format(text) };

function milliseconds(job: (text: string) => unknown, text: string, rounds = 1): number {
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    job(text);
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[rounds >> 1] as number;
}

const shown = (time: number) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;

console.log('10,000 and then 30,000 terms, median of 9:');
for (const [shape, query] of Object.entries(LONG_QUERIES)) {
  for (const [name, job] of Object.entries(JOBS)) {
    const [long, short] = [milliseconds(job, query(30_000), 9), milliseconds(job, query(10_000), 9)];
    console.log(`  ${name} ${shape}: ${shown(short)}, ${shown(long)} (${(long / short).toFixed(1)}x)`);
  }
}

const shapes = Object.entries({ ...LONG_QUERIES, ...AWKWARD_QUERIES });
console.log(`${shapes.length} shapes of query at the length limit, once each:`);
for (const [name, job] of Object.entries(JOBS)) {
  const times = shapes
    .map(([shape, query]) => {
      const text = queryOfLength(query, LIMITS.queryLength);
      globalThis.gc?.();
      return { shape, time: milliseconds(job, text) };
    })
    .sort((a, b) => b.time - a.time);
  const slowest = times.slice(0, 3).map(({ shape, time }) => `${shape} ${shown(time)}`);
  console.log(`  ${name}: median ${shown(times[times.length >> 1]?.time ?? 0)}; slowest ${slowest.join(', ')}`);
  console.log(`  peak memory so far: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
}

console.log('Past a limit:');
const PAST_LIMITS = {
  'ten times too long': 'a '.repeat(5 * LIMITS.queryLength),
  'nested a million deep': '('.repeat(LIMITS.queryLength),
};
for (const [name, text] of Object.entries(PAST_LIMITS))
  console.log(`  ${name}: analyze ${shown(milliseconds(JOBS.analyze, text))}`);
