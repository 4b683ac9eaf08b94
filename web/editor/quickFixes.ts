import type { editor, languages } from 'monaco-editor/editor';
import type { Fix, Problem } from '../../core/problem.ts';
import type { Monaco, TextModel } from './extension.ts';
import { editorProps } from './models.ts';
import { rangeOf } from './spans.ts';

const RUN_COMMAND = 'playground.run';

/** The problems last shown in each model, and the version of the text that their offsets refer to. */
const shown = new WeakMap<TextModel, { readonly version: number; readonly problems: readonly Problem[] }>();

function markerOf(monaco: Monaco, model: TextModel, problem: Problem): editor.IMarkerData {
  const { Error: error, Warning: warning, Info: info } = monaco.MarkerSeverity;
  const { message, code, severity } = problem;
  return { ...rangeOf(model, problem), message, code, severity: { error, warning, info }[severity] };
}

export function showProblems(monaco: Monaco, model: TextModel, problems: readonly Problem[]): void {
  shown.set(model, { version: model.getAlternativeVersionId(), problems });
  monaco.editor.setModelMarkers(
    model,
    'playground',
    problems.map((problem) => markerOf(monaco, model, problem)),
  );
}

function actionsOf(model: TextModel, { title, edits, options }: Fix, isPreferred: boolean): languages.CodeAction[] {
  const action = { title, kind: 'quickfix', isPreferred };
  if (options) {
    const change = editorProps.get(model)?.onOptionsFix;
    return change ? [{ ...action, command: { id: RUN_COMMAND, title, arguments: [() => change(options)] } }] : [];
  }
  const textEdits = edits.map((edit) => ({
    resource: model.uri,
    versionId: model.getVersionId(),
    textEdit: { range: rangeOf(model, edit), text: edit.text },
  }));
  return [{ ...action, edit: { edits: textEdits } }];
}

export function registerQuickFixes(monaco: Monaco): void {
  monaco.editor.registerCommand(RUN_COMMAND, (_, run: () => void) => run());
  monaco.languages.registerCodeActionProvider('*', {
    provideCodeActions(model, range) {
      const last = shown.get(model);
      const problems = last?.version === model.getAlternativeVersionId() ? last.problems : [];
      const actions = problems
        .filter((problem) => monaco.Range.areIntersectingOrTouching(range, rangeOf(model, problem)))
        .flatMap(({ fixes }) => fixes.flatMap((fix, rank) => actionsOf(model, fix, rank === 0)));
      return { actions, dispose() {} };
    },
  });
}
