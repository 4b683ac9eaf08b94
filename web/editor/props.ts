import type { Ref } from 'react';
import type { Fix, Problem, Span, TextEdit } from '../../core/problem.ts';
import type { LanguageOptions } from '../workers/protocol.ts';
import type { QueryEditorExtension } from './extension.ts';
import type { EditorLanguage } from './languages.ts';

export interface Mark extends Span {
  /** Default: `span`. The others mark whole lines. */
  readonly style?: 'span' | 'line' | 'error-line';
}

export interface EditorHandle {
  focus(): void;
  /** Selects a span and scrolls to it, without taking the focus. */
  select(span: Span): void;
  scrollTo(span: Span): void;
  /** As one undo step. */
  applyEdits(edits: readonly TextEdit[]): void;
}

export interface CodeEditorProps {
  /** The accessible name of its text box. */
  readonly label: string;
  readonly language: EditorLanguage;
  /** A value that did not come from `onChange` is one undo step. */
  readonly value: string;
  readonly onChange?: (text: string) => void;
  /** What completion and other assistance read the text under. Default: the workspace's. */
  readonly options?: LanguageOptions;
  /** Shown as squiggles, with their fixes. */
  readonly problems?: readonly Problem[];
  /** Without it, fixes that change a setting are not offered. */
  readonly onOptionsFix?: (options: NonNullable<Fix['options']>) => void;
  readonly marks?: readonly Mark[];
  readonly placeholder?: string;
  readonly readOnly?: boolean;
  /** Default: true. */
  readonly lineNumbers?: boolean;
  /** Makes it as tall as its text, within these bounds. Otherwise it fills its parent. */
  readonly lines?: { readonly min: number; readonly max: number };
  /** Leaves Monaco unloaded until the editor is clicked or typed in, or for good if it is read-only. */
  readonly lazy?: boolean;
  readonly onCursor?: (selection: Span) => void;
  readonly onPointer?: (offset: number | undefined) => void;
  /** Called once Monaco has taken over. */
  readonly onMount?: QueryEditorExtension;
  readonly ref?: Ref<EditorHandle>;
}
