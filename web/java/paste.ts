import { isJavaSource, type PastedQuery, queryFromJava } from '../../core/java/clipboard/paste.ts';
import { listOf } from '../../core/wording.ts';
import type { Editor } from '../editor/extension.ts';
import { editWorkspace } from '../store/workspace.ts';
import { notify } from '../ui/Notices.tsx';
import { editDraft } from './dialogs.ts';

/** Turns pasted Java into its query, in an undo step of its own after that of the paste. */
export default function convertPastedJava(editor: Editor): void {
  editor.onDidPaste(({ range }) => {
    const model = editor.getModel();
    const text = model?.getValueInRange(range) ?? '';
    const pasted = queryFromJava(text);
    if (pasted && model) {
      const end = model.getOffsetAt(range.getStartPosition()) + pasted.query.length;
      editor.pushUndoStop();
      editor.executeEdits('java-paste', [{ range, text: pasted.query }]);
      editor.setPosition(model.getPositionAt(end));
      editor.pushUndoStop();
      if (pasted.spring) editWorkspace({ spring: true });
      notify({ title: 'Took the query out of the Java', description: remarksOn(pasted) });
    } else if (isJavaSource(text)) {
      const importInstead = () => {
        if (model && !model.isDisposed() && model.getValueInRange(range) === text) void model.undo();
        editDraft({ pasted: text });
      };
      notify({ title: 'That is a Java class', actions: [{ label: 'Import it instead', run: importInstead }] });
    }
  });
}

function remarksOn({ native, variables, others }: PastedQuery): string {
  return [
    native && 'It is a native query, so it is SQL rather than JPQL.',
    variables.length > 0 && `Parameters stand in for ${listOf(variables, 'and')}.`,
    others > 0 && `It was the first of ${others + 1}; import the file to check them all.`,
    'Undo brings back what you pasted.',
  ]
    .filter(Boolean)
    .join(' ');
}
