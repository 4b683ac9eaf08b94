import type { Operation } from '../../core/edit/operations.ts';
import { editQuery } from '../editor/commands.ts';
import { getWorkspace } from '../store/workspace.ts';
import type { SelectedNode } from '../tree/outline.ts';
import { messageOf } from '../ui/messageOf.ts';
import { createTurns } from '../ui/turns.ts';
import { languageService } from '../workers/client.ts';

export const inspectorService = languageService<typeof import('./service.ts')>('inspector');

/** Resolves to why it was refused, or to undefined once it is made. */
export type Edit = (operation: Operation) => Promise<string | undefined>;

const inTurn = createTurns();

/** One undo step in the editor. Leaving a field and pressing a button are two edits at once, so they take turns. */
export function editNode(node: SelectedNode, operation: Operation): ReturnType<Edit> {
  return inTurn(async () => {
    const { query } = getWorkspace();
    const outcome = await inspectorService().edit(query, node, operation);
    if (typeof outcome === 'string') return outcome;
    if (getWorkspace().query !== query) return 'The query changed meanwhile. Try again.';
    if (outcome.length > 0) editQuery(outcome);
    return undefined;
  }).catch(messageOf);
}
