import type { JoinColumn } from './format.ts';
import type { Attribute, EntityType } from './types.ts';

/** Column names are compared as a naming strategy may have changed them: `org_code` is `orgCode`. */
const fold = (name: string) => name.toLowerCase().replaceAll('_', '');

/** The attribute of `target` that a single join column refers to, if that is not the id. */
export function naturalKeyOf(target: EntityType, joinColumns: readonly JoinColumn[]): Attribute | undefined {
  const referenced = joinColumns.length === 1 ? joinColumns[0]?.referencedColumn : undefined;
  if (!referenced) return undefined;
  const named = [...target.attributes.values()].filter(
    ({ name, definition }) => fold(definition.column?.name ?? name) === fold(referenced),
  );
  return named.some(({ definition }) => definition.id) ? undefined : named.find(({ type }) => type.kind === 'basic');
}
