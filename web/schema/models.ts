import { create } from 'zustand';
import { findSample, type Sample } from '../../core/samples/index.ts';
import { getWorkspace, openWorkspace, type Workspace, workspaceStore } from '../store/workspace.ts';

export type Model = Pick<Workspace, 'model' | 'schema' | 'schemaDraft' | 'data'>;

export const NO_MODEL: Model = { model: undefined, schema: undefined, schemaDraft: undefined, data: {} };

/** The sample that a model is, for as long as nothing in it has been changed. */
export function sampleOf({ model, schema, schemaDraft, data }: Model): Sample | undefined {
  const sample = findSample(model ?? '');
  return sample && schema === sample.schema && data === sample.data && schemaDraft === undefined ? sample : undefined;
}

export function isOwn(model: Model): boolean {
  return !sampleOf(model) && (model.schema !== undefined || model.schemaDraft !== undefined);
}

/** As an opening rather than an edit, so that what it replaces is kept among the recent work. */
export function openModel(model: Model): void {
  openWorkspace({ ...getWorkspace(), ...model });
}

/** The model of the user's own that was last put aside for another. */
export const useOwnModel = create<{ readonly model: Model | undefined }>(() => ({ model: undefined }));

export function rememberOwnModel(): void {
  workspaceStore.subscribe((now, before) => {
    const { model, schema, schemaDraft, data } = before.workspace;
    if (now.opened !== before.opened && isOwn(before.workspace)) {
      useOwnModel.setState({ model: { model, schema, schemaDraft, data } });
    }
  });
}
