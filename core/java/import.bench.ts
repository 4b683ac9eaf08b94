import { importJava } from './import.ts';
import { largeProject } from './large-project.ts';

const ENTITIES = 500;
const TARGET_MS = 3000;

const files = largeProject(ENTITIES);
const megabytes = files.reduce((sum, file) => sum + file.text.length, 0) / 1e6;

for (const run of ['first, with loading the parser', 'second']) {
  const start = performance.now();
  const { schema, problems } = await importJava(files);
  const elapsed = Math.round(performance.now() - start);
  if (schema.entities.length !== ENTITIES || problems.length > 0) throw new Error('The import is incomplete.');
  console.log(
    `Java import of ${ENTITIES} entities, ${megabytes.toFixed(1)} MB (${run}): ${elapsed} ms, target ${TARGET_MS} ms`,
  );
}
