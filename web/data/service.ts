import { readDataset } from '../../core/data/check.ts';
import type { Dataset } from '../../core/data/dataset.ts';
import { addGeneratedRows, type GenerateOptions } from '../../core/data/generate/generate.ts';
import { type ImportRequest, type ImportResult, importData } from '../../core/data/import.ts';
import { concreteEntities } from '../../core/data/layout.ts';
import { migrateDataset } from '../../core/data/migrate.ts';
import { type Metamodel, metamodelOf } from '../../core/schema/metamodel.ts';
import type { ServiceContext } from '../workers/context.ts';

function metamodelIn({ options: { schema } }: ServiceContext): Metamodel {
  if (!schema) throw new Error('Data needs a schema.');
  return metamodelOf(schema);
}

export function importFile(
  context: ServiceContext,
  data: Dataset,
  entityName: string,
  request: Omit<ImportRequest, 'entity'>,
): ImportResult {
  const metamodel = metamodelIn(context);
  const entity = metamodel.entities.get(entityName);
  if (!entity) throw new Error(`The schema has no entity ${entityName}.`);
  return importData(metamodel, data, { ...request, entity });
}

/** What is wrong with the data, and the data without it; undefined when all is well. */
export function misfits(context: ServiceContext, data: Dataset) {
  const metamodel = metamodelIn(context);
  const { problems } = readDataset(metamodel, data);
  return problems.length > 0
    ? { problems, fitted: migrateDataset(data, metamodel.schema, metamodel.schema).data }
    : undefined;
}

/** Adds rows to one entity, or to all of them. */
export function generateRows(
  context: ServiceContext,
  data: Dataset,
  entityName: string | undefined,
  options: GenerateOptions,
): Dataset {
  const metamodel = metamodelIn(context);
  const entities = concreteEntities(metamodel).filter(({ name }) => entityName === undefined || name === entityName);
  return addGeneratedRows(metamodel, data, entities, options);
}
