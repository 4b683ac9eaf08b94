import type { languages } from 'monaco-editor/editor';
import type { Completion, CompletionKind } from '../../core/assist/completion/candidate.ts';
import type { Monaco } from '../editor/extension.ts';
import { ask, at } from './ask.ts';

const ICONS: Record<CompletionKind, keyof typeof languages.CompletionItemKind> = {
  keyword: 'Keyword',
  function: 'Function',
  entity: 'Class',
  class: 'Class',
  attribute: 'Field',
  association: 'Reference',
  variable: 'Variable',
  parameter: 'Value',
  constant: 'EnumMember',
  type: 'TypeParameter',
};

const SHOW_SIGNATURE = { id: 'editor.action.triggerParameterHints', title: 'Show the signature' };

function snippetOf({ text, cursor }: Completion): string {
  const escaped = (piece: string) => piece.replace(/[$}\\]/g, '\\$&');
  return `${escaped(text.slice(0, cursor))}$0${escaped(text.slice(cursor))}`;
}

export function completionProvider({ languages }: Monaco): languages.CompletionItemProvider {
  return {
    triggerCharacters: ['.', ':'],
    async provideCompletionItems(model, position) {
      const [text, offset] = at(model, position);
      const { lineNumber, column } = position;
      const wordStart = offset - model.getWordUntilPosition(position).word.length;
      const found = await ask(model).completionsAt(text, offset);
      // The user may have typed on meanwhile, so columns count from the position that was asked about.
      const columnOf = (place: number) => column + place - offset;
      const suggestions = found
        .filter(({ start }) => columnOf(start) >= 1)
        .map((completion, rank): languages.CompletionItem => {
          const { label, kind, detail, help, start, end, cursor } = completion;
          return {
            label: { label, description: detail },
            kind: languages.CompletionItemKind[ICONS[kind]],
            documentation: help,
            range: {
              startLineNumber: lineNumber,
              startColumn: columnOf(start),
              endLineNumber: lineNumber,
              endColumn: columnOf(end),
            },
            filterText: text.slice(start, wordStart) + label,
            sortText: String(rank).padStart(6, '0'),
            insertText: completion.text,
            ...(cursor !== undefined && {
              insertText: snippetOf(completion),
              insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
              command: SHOW_SIGNATURE,
            }),
          };
        });
      return { suggestions };
    },
  };
}
