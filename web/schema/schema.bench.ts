import { checkSchema } from '../../core/schema/check.ts';
import { readSchemaJson } from '../../core/schema/json.ts';
import { metamodelOf } from '../../core/schema/metamodel.ts';
import { printSchema } from '../../core/schema/print.ts';
import { renameDefinition } from '../../core/schema/rename.ts';
import { largeSchema } from '../../core/schema/testing.ts';
import { draw } from './diagram/layout.ts';
import { rowsOf } from './form/rows.ts';

const ENTITIES = 500;
const RUNS = 9;

const schema = largeSchema(ENTITIES);
const text = printSchema(schema);

/** Each run gets a copy of the schema, so that no cache answers. */
function measure(label: string, task: (copy: typeof schema) => unknown): void {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    task({ ...schema });
    return performance.now() - start;
  });
  const median = times.sort((a, b) => a - b)[RUNS >> 1] ?? 0;
  console.log(`${label.padEnd(44)}${median.toFixed(1).padStart(8)} ms`);
}

console.log(`A schema of ${ENTITIES} entities, median of ${RUNS} runs`);
measure('Read and check its JSON (in the worker)', () => readSchemaJson(text));
measure('Print its JSON', printSchema);
measure('Check it', checkSchema);
measure('Rename an entity', (copy) => renameDefinition(copy, { kind: 'type', name: 'Entity0', to: 'Hub' }));
measure('Rename an attribute', (copy) =>
  renameDefinition(copy, { kind: 'attribute', owner: 'Entity0', name: 'id', to: 'key' }),
);
measure('Filter the rows of the form', (copy) => rowsOf(copy, 'parent', new Map()));
measure('Lay out the whole diagram (in the worker)', (copy) => draw(metamodelOf(copy)));
