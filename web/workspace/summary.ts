import { grammarOf } from '../../core/grammar/grammars.ts';
import { findSample } from '../../core/samples/index.ts';
import { countOf, excerpt } from '../../core/wording.ts';
import type { Workspace } from '../store/workspace.ts';

const PREVIEW_LENGTH = 160;

/** What tells one workspace from another in a list. The preview is of the part that is being worked on. */
export function summaryOf(
  workspace: Workspace,
  part: 'query' | 'script' = 'query',
): { preview: string; detail: string } {
  const { query, script, grammar } = workspace;
  const text = workspace[part].trim() || query.trim() || script.trim();
  const facts = [modelNameOf(workspace), grammarOf(grammar).name, script.trim() && 'Lab script'];
  return {
    preview: excerpt(text, { start: 0, end: text.length }, PREVIEW_LENGTH),
    detail: facts.filter(Boolean).join(' · '),
  };
}

function modelNameOf({ model, schema, data }: Workspace): string {
  if (!schema) return 'No schema';
  const sample = model === undefined ? undefined : findSample(model);
  if (sample) return schema === sample.schema && data === sample.data ? sample.title : `${sample.title}, edited`;
  return countOf(schema.entities.length, 'entity', 'entities');
}
