// Each step that a large dataset goes through in the page.
import { SAMPLES } from '../samples/index.ts';
import { metamodelOf } from '../schema/metamodel.ts';
import { readDataset } from './check.ts';
import { entityToCsv } from './csv/write.ts';
import { rowsOf } from './dataset.ts';
import { diffDatasets } from './diff.ts';
import { editCell, editorColumns } from './edit.ts';
import { generateDataset } from './generate/generate.ts';
import { importData } from './import.ts';
import { datasetToJson } from './json.ts';
import { migrateDataset } from './migrate.ts';

const ROWS = 10_000;

const { schema } = SAMPLES.company;
const metamodel = metamodelOf(schema);
const entity = metamodel.entities.get('Employee');
const column = entity && editorColumns(entity).find(({ name }) => name === 'age');
if (!entity || !column) throw new Error('The sample has no Employee.age.');

function timed<Result>(label: string, work: () => Result): Result {
  const started = performance.now();
  const result = work();
  console.log(`${(performance.now() - started).toFixed(0).padStart(6)} ms  ${label}`);
  return result;
}

const data = timed(`generate ${ROWS} rows for each of ${metamodel.entities.size} entities`, () =>
  generateDataset(metamodel, { rows: ROWS }),
);
const checked = timed('check them', () => readDataset(metamodel, data)).data;
timed('compare two copies', () => diffDatasets(metamodel, data, checked));
timed('edit a cell', () => editCell(metamodel, data, { entity, row: 0, column }, '30'));
timed('carry them across a schema edit', () => migrateDataset(data, schema, { ...schema }));
for (const [format, content] of [
  ['CSV', entityToCsv(entity, rowsOf(data, entity.name))],
  ['JSON', datasetToJson(data)],
] as const) {
  const label = `import ${(content.length / 1e6).toFixed(1)} MB of ${format}`;
  if (!timed(label, () => importData(metamodel, data, { content, entity, mode: 'replace' })).ok)
    throw new Error(`The ${format} was refused.`);
}
