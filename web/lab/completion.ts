import type { ScriptCompletion } from '../../core/runtime/script/assist/complete-script.ts';
import type { QueryEditorExtension } from '../editor/extension.ts';
import { languageService } from '../workers/client.ts';

const lab = languageService<typeof import('./service.ts')>('lab');

const KINDS = {
  method: 'Method',
  constant: 'EnumMember',
  variable: 'Variable',
  class: 'Class',
  jpql: 'Field',
} as const;

function snippetOf({ text, cursor = text.length }: ScriptCompletion): string {
  return [text.slice(0, cursor), text.slice(cursor)].map((part) => part.replace(/[$}\\]/g, '\\$&')).join('$0');
}

/** For this editor only: other Java in the page is no script. */
export const addCompletion: QueryEditorExtension = (editor, { languages, Range }) => {
  const registration = languages.registerCompletionItemProvider('java', {
    triggerCharacters: ['.'],
    async provideCompletionItems(model, position) {
      if (model !== editor.getModel()) return undefined;
      const offset = model.getOffsetAt(position);
      const completions = await lab()
        .complete(model.getValue(), offset)
        .catch(() => []);
      // Counted from the position that was asked about, since the user may have typed on meanwhile.
      const place = (at: number) => position.delta(0, at - offset);
      return {
        suggestions: completions.map((completion, index) => ({
          label: { label: completion.label, description: completion.detail },
          kind: languages.CompletionItemKind[KINDS[completion.kind]],
          insertText: snippetOf(completion),
          insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
          range: Range.fromPositions(place(completion.start), place(completion.end)),
          sortText: String(index).padStart(5, '0'),
        })),
      };
    },
  });
  return () => registration.dispose();
};
