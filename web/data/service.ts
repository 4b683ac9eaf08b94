import type { Dataset } from '../../core/data/dataset.ts';
import { addGeneratedRows, type GenerateOptions } from '../../core/data/generate/generate.ts';
import { type ImportRequest, type ImportResult, importData } from '../../core/data/import.ts';
import { concreteEntities } from '../../core/data/layout.ts';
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
