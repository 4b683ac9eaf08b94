import type { NamedQuery, ResultSetMapping } from '../../schema/format.ts';
import { classOf, enumNames, nested, repeated } from '../annotations.ts';
import type { Annotation, TypeDeclaration } from '../source/declarations.ts';
import { type MappingContext, stated } from './context.ts';

export function readNamedQueries(context: MappingContext, type: TypeDeclaration): NamedQuery[] {
  const { constants } = context;
  return [...repeated(type, 'NamedQuery'), ...repeated(type, 'NamedNativeQuery')].flatMap((source) => {
    const [name, query] = [constants.text(source, 'name'), constants.text(source, 'query')];
    if (!name || query === undefined) return [];
    return stated({
      name,
      query,
      native: source.name === 'NamedNativeQuery' || undefined,
      resultType: typeIn(context, source, 'resultClass'),
      resultSetMapping: constants.text(source, 'resultSetMapping') || undefined,
      lockMode: enumNames(source, 'lockMode')[0],
    });
  });
}

export function readResultSetMappings(context: MappingContext, type: TypeDeclaration): ResultSetMapping[] {
  const text = (source: Annotation, element: string) => context.constants.text(source, element) ?? '';
  const columnsOf = (source: Annotation) => nested(source, 'columns').map((column) => text(column, 'name'));
  const entityResult = (source: Annotation) =>
    stated({
      type: typeIn(context, source, 'entityClass') ?? 'Object',
      fields: nested(source, 'fields').map((field) => ({ name: text(field, 'name'), column: text(field, 'column') })),
    });
  const constructorResult = (source: Annotation) => ({
    type: typeIn(context, source, 'targetClass') ?? 'Object',
    columns: columnsOf(source),
  });
  return repeated(type, 'SqlResultSetMapping')
    .filter((source) => text(source, 'name'))
    .map((source) =>
      stated({
        name: text(source, 'name'),
        entities: nested(source, 'entities').map(entityResult),
        classes: nested(source, 'classes').map(constructorResult),
        columns: columnsOf(source),
      }),
    );
}

function typeIn(context: MappingContext, source: Annotation, element: string): string | undefined {
  const type = classOf(source, element);
  return type && context.typeName(type);
}
