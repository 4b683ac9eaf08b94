import type { GrammarId } from '../../../core/grammar/definitions.ts';
import type { ImportResult } from '../../../core/java/import.ts';
import { catalogOf, SECTIONS, type Section } from '../../../core/schema/catalog.ts';
import type { Schema } from '../../../core/schema/format.ts';
import { mergeSchemas } from '../../../core/schema/merge.ts';
import { countOf, listOf } from '../../../core/wording.ts';
import { isGivenQuery } from '../../examples/examples.ts';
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
    return count > 0 ? countOf(count, ...NOUNS[kind]) : [];
  });
  return listOf(counts, 'and');
}

export function hasTypes({ schema }: ImportResult): boolean {
  return catalogOf(schema).entries.length > 0;
}

/** An example would be all errors against other entities, so it gives way. The user's own query stays. */
function firstQueryFor({ entities: [entity] }: Schema, query: string): string | undefined {
  if (!entity || !isGivenQuery(query)) return undefined;
  const variable = /\p{L}/u.exec(entity.name)?.[0].toLowerCase() ?? 'e';
  const alias = variable === entity.name.toLowerCase() ? `${variable}1` : variable;
  return `SELECT ${alias}\nFROM ${entity.name} ${alias}`;
}

/**
 * Puts an import in place, as one undo step of the schema. Files that hold only queries leave the schema alone.
 * False if the schema was refused, or the user would rather keep some data.
 */
export async function applyImport(
  result: ImportResult,
  mode: ImportMode,
  grammar: GrammarId | undefined,
): Promise<boolean> {
  const before = { ...getWorkspace(), queries: useProjectQueries.getState().queries };
  const changesSchema = hasTypes(result);
  const replaces = changesSchema && mode === 'replace';
  if (changesSchema) {
    const schema = before.schema && !replaces ? mergeSchemas(before.schema, result.schema) : result.schema;
    const query = replaces ? firstQueryFor(schema, before.query) : undefined;
    if (!(await changeSchema('import Java', schema, { replaces, query }))) return false;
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
  return true;
}
