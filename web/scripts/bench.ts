// Runs every *.bench.ts, one at a time and each in a process of its own. Arguments keep those whose path holds one.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { filesIn } from './files.ts';

const words = process.argv.slice(2);
const benchmarks = ['core', 'web']
  .flatMap(filesIn)
  .filter((file) => file.endsWith('.bench.ts') && (words.length === 0 || words.some((word) => file.includes(word))));

if (benchmarks.length === 0) {
  console.error(`No benchmark has ${words.join(' or ')} in its path.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${availableParallelism()} × ${cpus()[0]?.model}`);
const failed = benchmarks.filter((file) => {
  console.log(`\n# ${file}`);
  return spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', file], { stdio: 'inherit' }).status !== 0;
});

if (failed.length > 0) {
  console.error(`\nThese did not finish: ${failed.join(', ')}`);
  process.exit(1);
}
