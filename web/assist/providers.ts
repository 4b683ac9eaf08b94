import type { Monaco, MonacoExtension, TextModel } from '../editor/extension.ts';
import { rangeOf } from '../editor/spans.ts';
import { workspaceStore } from '../store/workspace.ts';
import { notify } from '../ui/Notices.tsx';
import { isSameOptions } from '../workers/protocol.ts';
import { ask, at } from './ask.ts';
import { LEGEND } from './colours.ts';
import { completionProvider } from './completion.ts';
import { markdownOf } from './markdown.ts';
import { useFormatSettings } from './settings.ts';

const JPQL = 'jpql';
const dispose = () => {};

/** Past this, colours by meaning and hints would hold up both the checker and the page. */
const MAX_DECORATED_LENGTH = 100_000;
const isDecorated = (model: TextModel) => model.getValueLength() <= MAX_DECORATED_LENGTH;

function registerExplanations({ languages }: Monaco): void {
  languages.registerHoverProvider(JPQL, {
    async provideHover(model, position) {
      const hover = await ask(model).hoverAt(...at(model, position));
      return hover && { range: rangeOf(model, hover), contents: markdownOf(hover).map((value) => ({ value })) };
    },
  });
  languages.registerSignatureHelpProvider(JPQL, {
    signatureHelpTriggerCharacters: ['(', ','],
    async provideSignatureHelp(model, position) {
      const found = await ask(model).signatureAt(...at(model, position));
      if (!found) return undefined;
      const signatures = found.signatures.map(({ label, help, parameters }) => ({
        label,
        documentation: help,
        parameters: parameters.map(({ start, end }) => ({ label: [start, end] as [number, number] })),
      }));
      return { value: { ...found, signatures }, dispose };
    },
  });
}

function registerDecorations({ languages, Emitter }: Monaco): void {
  const optionsChanged = new Emitter<void>();
  workspaceStore.subscribe((now, before) => isSameOptions(now.workspace, before.workspace) || optionsChanged.fire());

  languages.registerDocumentSemanticTokensProvider(JPQL, {
    onDidChange: optionsChanged.event,
    getLegend: () => ({ tokenTypes: LEGEND, tokenModifiers: [] }),
    provideDocumentSemanticTokens: async (model) => ({
      data: isDecorated(model) ? await ask(model).colours(model.getValue()) : new Uint32Array(),
    }),
    releaseDocumentSemanticTokens: dispose,
  });
  languages.registerInlayHintsProvider(JPQL, {
    onDidChangeInlayHints: optionsChanged.event,
    async provideInlayHints(model, range) {
      if (!isDecorated(model)) return undefined;
      const hints = (await ask(model).hints(model.getValue()))
        .map(({ offset, label }) => ({
          position: model.getPositionAt(offset),
          label,
          kind: languages.InlayHintKind.Type,
          paddingLeft: true,
        }))
        .filter(({ position }) => range.containsPosition(position));
      return { hints, dispose };
    },
  });
}

function registerNavigation({ languages }: Monaco): void {
  const { Read, Write } = languages.DocumentHighlightKind;
  languages.registerDocumentHighlightProvider(JPQL, {
    async provideDocumentHighlights(model, position) {
      const uses = await ask(model).usesAt(...at(model, position));
      return uses.map((use) => ({ range: rangeOf(model, use), kind: use.declares ? Write : Read }));
    },
  });
  languages.registerDefinitionProvider(JPQL, {
    async provideDefinition(model, position) {
      const found = await ask(model).definitionAt(...at(model, position));
      return found?.place === 'query' ? { uri: model.uri, range: rangeOf(model, found) } : undefined;
    },
  });
}

function registerRename({ languages, Range }: Monaco): void {
  languages.registerRenameProvider(JPQL, {
    async resolveRenameLocation(model, position) {
      const found = await ask(model).renamableAt(...at(model, position));
      if ('refused' in found) return { range: Range.fromPositions(position), text: '', rejectReason: found.refused };
      return { range: rangeOf(model, found), text: found.name };
    },
    async provideRenameEdits(model, position, name) {
      const versionId = model.getVersionId();
      const outcome = await ask(model).renamed(...at(model, position), name);
      if ('refused' in outcome) {
        // A standalone editor would only write the reason to the console.
        notify({ tone: 'warning', title: 'Not renamed', description: outcome.refused });
        return { edits: [] };
      }
      const edits = outcome.edits.map((edit) => ({ range: rangeOf(model, edit), text: edit.text }));
      return { edits: edits.map((textEdit) => ({ resource: model.uri, versionId, textEdit })) };
    },
  });
}

function registerFormatting({ languages, editor, KeyMod, KeyCode }: Monaco): void {
  languages.registerDocumentFormattingEditProvider(JPQL, {
    async provideDocumentFormattingEdits(model) {
      const range = model.getFullModelRange();
      return [{ range, text: await ask(model).formatted(model.getValue(), useFormatSettings.getState()) }];
    },
  });
  // Monaco has other keys for it on Linux.
  editor.addKeybindingRule({
    keybinding: KeyMod.Alt | KeyMod.Shift | KeyCode.KeyF,
    command: 'editor.action.formatDocument',
  });
}

export default ((monaco) => {
  monaco.languages.registerCompletionItemProvider(JPQL, completionProvider(monaco));
  registerExplanations(monaco);
  registerDecorations(monaco);
  registerNavigation(monaco);
  registerRename(monaco);
  registerFormatting(monaco);
}) satisfies MonacoExtension;
