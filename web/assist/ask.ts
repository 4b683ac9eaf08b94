import type { IPosition } from 'monaco-editor/editor';
import type { TextModel } from '../editor/extension.ts';
import { languageOptionsOf } from '../editor/models.ts';
import { assistService } from './client.ts';

/** The language service, under the grammar and schema of the editor that a model belongs to. */
export const ask = (model: TextModel) => assistService(languageOptionsOf(model));

export const at = (model: TextModel, position: IPosition) => [model.getValue(), model.getOffsetAt(position)] as const;
