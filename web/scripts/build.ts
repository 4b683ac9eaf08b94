// Usage: build.ts [site] [bin] [library] [--if-stale]. Without a name, it builds all three.
import { parseArgs } from 'node:util';
import { buildTarget, TARGETS } from './targets.ts';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { 'if-stale': { type: 'boolean' } } });

const unknown = positionals.find((name) => !TARGETS.some((target) => target === name));
if (unknown) {
  console.error(`There is no "${unknown}" to build. The targets: ${TARGETS.join(', ')}.`);
  process.exit(2);
}

for (const target of TARGETS) {
  if (positionals.length === 0 || positionals.includes(target))
    await buildTarget(target, { ifStale: values['if-stale'] });
}
