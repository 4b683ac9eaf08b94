import fc from 'fast-check';
import { expect, test } from 'vitest';
import { migrateDataset } from '../../../core/data/migrate.ts';
import { SAMPLES } from '../../../core/samples/index.ts';
import { otherSideOf } from '../../../core/schema/associations.ts';
import { catalogOf } from '../../../core/schema/catalog.ts';
import { blockingErrors } from '../../../core/schema/check.ts';
import { readSchema } from '../../../core/schema/read.ts';
import { renameDefinition } from '../../../core/schema/rename.ts';
import { editOf, faultsOf, tidy } from './attribute-edit.ts';

const NAMES = fc.constantFrom('fresh', '__proto__', 'constructor', 'name');

const anyInput = fc.record({
  attribute: fc.nat(),
  type: fc.option(fc.nat()),
  otherName: fc.option(fc.oneof(NAMES, fc.constant(''))),
  changes: fc.record(
    {
      name: NAMES,
      relation: fc.constantFrom('oneToOne', 'manyToOne', 'oneToMany', 'manyToMany'),
      collection: fc.constantFrom('list', 'set', 'map', undefined),
      id: fc.constantFrom(true, undefined),
    },
    { requiredKeys: [] },
  ),
});

function formOf(schema, input) {
  const catalog = catalogOf(schema);
  const attributes = catalog.managed.flatMap(({ definition }) =>
    definition.attributes.map((one) => [definition.name, one]),
  );
  const [owner, original] = attributes[input.attribute % attributes.length];
  const types = ['String', 'int', 'Unknown', ...catalog.entries.map(({ definition }) => definition.name)];
  const type = input.type === null ? original.type : types[input.type % types.length];
  const otherName = input.otherName ?? otherSideOf(catalog, original)?.attribute.name ?? '';
  return {
    schema,
    owner,
    original,
    otherName,
    attribute: tidy(catalog, { ...original, ...input.changes, type }, original),
  };
}

test.each(Object.values(SAMPLES))(
  'whatever the attribute dialog saves in $id can be stored, and the data follows',
  (sample) => {
    const property = fc.property(fc.array(anyInput, { minLength: 1, maxLength: 3 }), (inputs) => {
      let { schema, data } = sample;
      for (const input of inputs) {
        const form = formOf(schema, input);
        if (Object.values(faultsOf(form)).some(Boolean)) continue;
        const { renames, change } = editOf(form);
        const edited = change(renames.reduce(renameDefinition, schema));
        if (blockingErrors(schema, edited).length > 0) continue;
        expect(readSchema(JSON.parse(JSON.stringify(edited))).problems).toEqual([]);
        expect(catalogOf(edited).findAttribute(form.owner, form.attribute.name).attribute.type).toBe(
          form.attribute.type,
        );
        ({ data } = migrateDataset(data, schema, edited, renames));
        schema = edited;
      }
    });
    fc.assert(property, { seed: 7, numRuns: 60 });
  },
);
