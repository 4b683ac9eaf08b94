// For each project folder that is named: which of its queries get a problem, and whether misspellings in them are caught.
import { readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { type Analysis, analyze, type Options, walk } from '../../core/index.ts';
import { importJava } from '../../core/java/index.ts';
import { gravestOf, isError, type Span } from '../../core/problem.ts';
import { decodeText } from '../../core/text/decode.ts';
import { isWanted } from '../java/import/files.ts';
import { filesIn } from './files.ts';

function sourcesIn(folder: string) {
  return filesIn(folder)
    .map((path) => ({ path, name: join(basename(folder), relative(folder, path)) }))
    .filter(({ name }) => isWanted(name))
    .map(({ path, name }) => ({ name, text: decodeText(readFileSync(path)).text }));
}

/** The names after a dot, but for those of classes and constants. */
function attributeNames({ root, text, binding }: Analysis): Span[] {
  const names: Span[] = [];
  walk(root, (node) => {
    if (node.kind === 'Path' && binding.referenceOf(node).kind === 'navigation')
      names.push(...node.segments.filter(({ start }) => text[start - 1] === '.'));
  });
  return names;
}

function isCaughtMisspelt(text: string, { start, end }: Span, options: Options): boolean {
  const name = text.slice(start, end);
  const swapped = name.replace(/^(.)(.)(.)/, '$1$3$2');
  const misspelt = text.slice(0, start) + (swapped === name ? `${name}x` : swapped) + text.slice(end);
  return analyze(misspelt, options).problems.some((one) => isError(one) && one.start <= start && start < one.end);
}

for (const folder of process.argv.slice(2)) {
  const { schema, queries, grammar } = await importJava(sourcesIn(folder));
  const tally = { checked: 0, setAside: 0, errors: 0, warnings: 0, misspelt: 0, caught: 0 };
  for (const { text, spring, setAside, file, line } of queries) {
    tally[setAside ? 'setAside' : 'checked']++;
    if (setAside) continue;
    const options = { schema, grammar, spring };
    const analysis = analyze(text, options);
    const worst = gravestOf(analysis.problems);
    if (worst) {
      tally[isError(worst) ? 'errors' : 'warnings']++;
      console.log(`  ${basename(file)}:${line} ${worst.severity} ${worst.code}: ${worst.message}`);
    }
    for (const name of worst && isError(worst) ? [] : attributeNames(analysis)) {
      tally.misspelt++;
      if (isCaughtMisspelt(text, name, options)) tally.caught++;
    }
  }
  console.log(basename(folder), JSON.stringify({ grammar, entities: schema.entities.length, ...tally }));
}
