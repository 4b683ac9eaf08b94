import type { MonacoExtension } from '../editor/extension.ts';
import { editorProps } from '../editor/models.ts';
import { revealInSchema } from '../schema/actions.ts';
import { ask, at } from './ask.ts';

/**
 * "Go to definition" on a name from the schema leads to the Schema pane. Monaco knows only places in models, and asks
 * already while Ctrl is held over a word. So the place is in a model of one line, and opening that model is the jump.
 */
export default (({ editor, languages, Uri }) => {
  const uri = Uri.parse('schema:/definition');
  let target: { readonly type: string; readonly member?: string } | undefined;

  languages.registerDefinitionProvider('jpql', {
    async provideDefinition(model, position) {
      // An editor with options of its own has another schema than the pane shows.
      if (editorProps.get(model)?.options) return undefined;
      const found = await ask(model).definitionAt(...at(model, position));
      if (found?.place !== 'schema') return undefined;
      target = found;
      const preview = editor.getModel(uri) ?? editor.createModel('', undefined, uri);
      preview.setValue(`${[found.type, found.member].filter(Boolean).join('.')} in the schema`);
      return { uri, range: preview.getFullModelRange() };
    },
  });
  editor.registerEditorOpener({
    openCodeEditor(_, resource) {
      if (resource.scheme !== uri.scheme || !target) return false;
      revealInSchema(target.type, target.member);
      return true;
    },
  });
}) satisfies MonacoExtension;
