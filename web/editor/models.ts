import { getWorkspace } from '../store/workspace.ts';
import type { LanguageOptions } from '../workers/protocol.ts';
import type { TextModel } from './extension.ts';
import type { CodeEditorProps } from './props.ts';

/** Monaco's providers serve a whole language and are told only the model, so this leads them back to its editor. */
export const editorProps = new WeakMap<TextModel, CodeEditorProps>();

/** What the text of a model is to be read under. */
export function languageOptionsOf(model: TextModel): LanguageOptions {
  return editorProps.get(model)?.options ?? getWorkspace();
}
