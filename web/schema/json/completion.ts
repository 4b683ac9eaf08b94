import type { QueryEditorExtension } from '../../editor/extension.ts';
import { rangeOf } from '../../editor/spans.ts';
import { schemaService } from '../plan.ts';

/** Suggests the format's properties, their values and the names of types, in one editor. */
export const addCompletion: QueryEditorExtension = (editor, { languages }) => {
  const provider = languages.registerCompletionItemProvider('json', {
    triggerCharacters: ['"'],
    async provideCompletionItems(model, position) {
      if (model !== editor.getModel()) return undefined;
      const { kind, names, ...span } = await schemaService().suggest(model.getValue(), model.getOffsetAt(position));
      const range = rangeOf(model, span);
      const icon = kind === 'property' ? languages.CompletionItemKind.Property : languages.CompletionItemKind.Value;
      return {
        suggestions: names.map((label) => {
          const quoted = JSON.stringify(label);
          return { label, kind: icon, range, insertText: quoted, filterText: quoted };
        }),
      };
    },
  });
  return () => provider.dispose();
};
