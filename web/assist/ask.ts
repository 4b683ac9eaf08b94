import type { IPosition } from 'monaco-editor/editor';
import type { TextModel } from '../editor/extension.ts';
import { languageOptionsOf } from '../editor/models.ts';
import { languageService } from '../workers/client.ts';
import { WorkerDied } from '../workers/connection.ts';

/** The Problems pane tells of a dead worker. Monaco rethrows a provider's error, unless it has this name and message. */
function cancelOnDeath(error: unknown): never {
  throw error instanceof WorkerDied ? Object.assign(new Error('Canceled'), { name: 'Canceled' }) : error;
}

const assistService = languageService<typeof import('./service.ts')>('assist', cancelOnDeath);

/** The language service, under the grammar and schema of the editor that a model belongs to. */
export const ask = (model: TextModel) => assistService(languageOptionsOf(model));

export const at = (model: TextModel, position: IPosition) => [model.getValue(), model.getOffsetAt(position)] as const;
