import type { GrammarId } from '../../../core/grammar/definitions.ts';
import type { ImportResult } from '../../../core/java/import.ts';
import { catalogOf, SECTIONS, type Section } from '../../../core/schema/catalog.ts';
import { mergeSchemas } from '../../../core/schema/merge.ts';
import { changeSchema, travel } from '../../schema/actions.ts';
import { showPane } from '../../store/layout.ts';
import { editWorkspace, getWorkspace } from '../../store/workspace.ts';
import { notify } from '../../ui/Notices.tsx';
import { listQueries, QUERIES_TAB, useProjectQueries } from '../queries/store.ts';

export type ImportMode = 'merge' | 'replace';

const NOUNS: Readonly<Record<Section | 'queries', readonly [one: string, many: string]>> = {
  entities: ['entity', 'entities'],
  embeddables: ['embeddable', 'embeddables'],
  mappedSuperclasses: ['mapped superclass', 'mapped superclasses'],
  enums: ['enum', 'enums'],
  classes: ['class', 'classes'],
  queries: ['query', 'queries'],
};

/** "3 entities, 1 enum and 12 queries"; empty if nothing was found. */
export function contentsOf({ schema, queries }: ImportResult): string {
  const counts = [...SECTIONS, 'queries' as const].flatMap((kind) => {
    const count = (kind === 'queries' ? queries : schema[kind])?.length ?? 0;
    return count > 0 ? `${count.toLocaleString('en')} ${NOUNS[kind][count === 1 ? 0 : 1]}` : [];
  });
  return new Intl.ListFormat('en-GB').format(counts);
}

export function hasTypes({ schema }: ImportResult): boolean {
  return catalogOf(schema).entries.length > 0;
}

/** Puts an import in place, as one undo step of the schema. Files that hold only queries leave the schema alone. */
export async function applyImport(
  result: ImportResult,
  mode: ImportMode,
  grammar: GrammarId | undefined,
): Promise<void> {
  const before = { ...getWorkspace(), queries: useProjectQueries.getState().queries };
  const changesSchema = hasTypes(result);
  const replaces = changesSchema && mode === 'replace';
  if (changesSchema) {
    const schema = before.schema && !replaces ? mergeSchemas(before.schema, result.schema) : result.schema;
    if (!(await changeSchema('import Java', schema, { replaces }))) return;
  }
  const files = new Set(result.queries.map(({ file }) => file));
  listQueries([...before.queries.filter(({ file }) => !replaces && !files.has(file)), ...result.queries]);
  if (grammar) editWorkspace({ grammar });
  if (result.queries.length > 0) showPane('tree', QUERIES_TAB);
  else showPane('schema');

  const imported = getWorkspace().schema;
  const undo = async () => {
    if (getWorkspace().schema !== imported) {
      notify({ title: 'The schema has changed since', description: 'Step back with Undo in the Schema pane.' });
    } else if (!changesSchema || (await travel('undo'))) {
      listQueries(before.queries);
      if (grammar) editWorkspace({ grammar: before.grammar });
    }
  };
  notify({
    tone: 'success',
    title: 'Java imported',
    description: contentsOf(result),
    actions: [{ label: 'Undo', run: undo }],
  });
}
