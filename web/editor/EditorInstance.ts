import type { editor } from 'monaco-editor/editor';
import type { Span, TextEdit } from '../../core/problem.ts';
import { difference } from './difference.ts';
import type { Editor, Monaco, TextModel } from './extension.ts';
import { EDITOR_OPTIONS } from './look.ts';
import { editorProps } from './models.ts';
import type { CodeEditorProps, EditorHandle, Mark } from './props.ts';
import { showProblems } from './quickFixes.ts';
import { rangeOf, spanOf } from './spans.ts';

function optionsOf({
  label,
  readOnly = false,
  placeholder,
  lineNumbers = true,
}: CodeEditorProps): editor.IEditorOptions {
  return { ariaLabel: label, readOnly, placeholder, lineNumbers: lineNumbers ? 'on' : 'off' };
}

/** One Monaco editor with a model of its own, kept in step with the props of a `CodeEditor`. */
export class EditorInstance implements EditorHandle {
  readonly #monaco: Monaco;
  readonly #editor: Editor;
  readonly #model: TextModel;
  readonly #marks: editor.IEditorDecorationsCollection;
  readonly #unmount: ReturnType<NonNullable<CodeEditorProps['onMount']>>;
  #props: CodeEditorProps;
  /** The model's text, kept so that a render need not ask for it. */
  #text = '';
  #isSettingValue = false;
  #isApplyingEdits = false;

  constructor(monaco: Monaco, container: HTMLElement, props: CodeEditorProps) {
    this.#monaco = monaco;
    this.#props = { ...props, problems: undefined, marks: undefined };
    this.#model = monaco.editor.createModel(props.value, props.language);
    this.#model.setEOL(monaco.editor.EndOfLineSequence.LF);
    this.#model.updateOptions({ tabSize: 2, indentSize: 2, insertSpaces: true });
    this.#text = this.#model.getValue();
    editorProps.set(this.#model, props);
    this.#editor = monaco.editor.create(container, { ...EDITOR_OPTIONS, ...optionsOf(props), model: this.#model });
    this.#marks = this.#editor.createDecorationsCollection();
    this.#listen();
    this.#addWayOut();
    if (props.lines) this.#fitHeight(container);
    this.#unmount = props.onMount?.(this.#editor, monaco);
  }

  update(props: CodeEditorProps): void {
    if (this.#model.isDisposed()) return;
    const previous = this.#props;
    this.#props = props;
    editorProps.set(this.#model, props);
    const options = optionsOf(props);
    if (JSON.stringify(options) !== JSON.stringify(optionsOf(previous))) this.#editor.updateOptions(options);
    if (props.value !== this.#text) this.#setValue(props.value);
    if (props.problems !== previous.problems) showProblems(this.#monaco, this.#model, props.problems ?? []);
    if (props.marks !== previous.marks) this.#marks.set(props.marks?.map((mark) => this.#decorationOf(mark)) ?? []);
  }

  focus(): void {
    this.#editor.focus();
  }

  select(span: Span): void {
    this.#editor.setSelection(rangeOf(this.#model, span));
    this.scrollTo(span);
  }

  scrollTo({ start }: Span): void {
    this.#editor.revealPositionInCenterIfOutsideViewport(this.#model.getPositionAt(start));
  }

  applyEdits(edits: readonly TextEdit[]): void {
    const operations = edits.map((edit) => ({ range: rangeOf(this.#model, edit), text: edit.text }));
    this.#isApplyingEdits = true;
    this.#model.pushStackElement();
    this.#model.pushEditOperations(this.#editor.getSelections(), operations, () => null);
    this.#model.pushStackElement();
    this.#isApplyingEdits = false;
  }

  dispose(): void {
    this.#unmount?.();
    this.#editor.dispose();
    this.#model.dispose();
  }

  #setValue(value: string): void {
    const text = value.replace(/\r\n?/g, '\n');
    this.#isSettingValue = true;
    if (text !== this.#text) this.applyEdits([difference(this.#text, text)]);
    this.#isSettingValue = false;
    // Offsets into the owner's text must be offsets into the editor's, which has one kind of line end.
    if (text !== value) this.#props.onChange?.(text);
  }

  #listen(): void {
    this.#model.onDidChangeContent(() => {
      this.#text = this.#model.getValue();
      if (!this.#isSettingValue) this.#props.onChange?.(this.#text);
    });
    this.#editor.onDidChangeCursorSelection(({ selection }) => {
      // A cursor that another pane's edit pushes along was not moved by the user.
      if (!this.#isApplyingEdits) this.#props.onCursor?.(spanOf(this.#model, selection));
    });
    this.#editor.onMouseLeave(() => this.#props.onPointer?.(undefined));
    this.#editor.onMouseMove(({ target }) => {
      const isOverText = target.type === this.#monaco.editor.MouseTargetType.CONTENT_TEXT;
      this.#props.onPointer?.(isOverText ? spanOf(this.#model, target.range).start : undefined);
    });
  }

  /** Tab indents, so it would trap the keyboard. After Escape it moves the focus instead, until the editor is used again. */
  #addWayOut(): void {
    const { KeyCode } = this.#monaco;
    const setLeaving = (tabFocusMode: boolean) => this.#editor.updateOptions({ tabFocusMode });
    this.#editor.onKeyDown(({ keyCode }) => {
      if (keyCode === KeyCode.Tab || keyCode === KeyCode.Shift) return;
      const isLeaving = keyCode === KeyCode.Escape;
      if (isLeaving !== this.#editor.getRawOptions().tabFocusMode) setLeaving(isLeaving);
    });
    // Someone who only tabs through the page passes the editor like any other control.
    this.#editor.onDidBlurEditorText(() => setLeaving(true));
    this.#editor.onMouseDown(() => setLeaving(false));
    setLeaving(true);
  }

  #fitHeight(container: HTMLElement): void {
    const fit = () => {
      container.style.height = `${this.#editor.getContentHeight()}px`;
    };
    this.#editor.onDidContentSizeChange(fit);
    fit();
    this.#editor.layout();
  }

  #decorationOf({ style = 'span', ...span }: Mark): editor.IModelDeltaDecoration {
    const isPoint = style === 'span' && span.start === span.end;
    return {
      range: rangeOf(this.#model, span),
      options: { className: `mark-${isPoint ? 'point' : style}`, isWholeLine: style !== 'span', showIfCollapsed: true },
    };
  }
}
