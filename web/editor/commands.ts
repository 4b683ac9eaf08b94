import { createRef } from 'react';
import { flushSync } from 'react-dom';
import { GRAMMAR_IDS } from '../../core/grammar/availability.ts';
import { applyEdits, type Fix, type Span, type TextEdit } from '../../core/problem.ts';
import { showPane } from '../store/layout.ts';
import { useSelection } from '../store/selection.ts';
import { editWorkspace, getWorkspace } from '../store/workspace.ts';
import type { EditorHandle } from './props.ts';

/** The editor of the workspace's query, while it is in the page. */
export const queryEditor = createRef<EditorHandle>();

/** Goes to the query editor and, given a span, selects it. */
export function revealInQuery(span?: Span): void {
  flushSync(() => showPane('editor'));
  if (span) queryEditor.current?.select(span);
  queryEditor.current?.focus();
}

/** Changes the query as one undo step. */
export function editQuery(edits: readonly TextEdit[]): void {
  if (queryEditor.current) queryEditor.current.applyEdits(edits);
  else editWorkspace({ query: applyEdits(getWorkspace().query, edits) });
}

/** Applies the kind of fix that changes a setting rather than the text. */
export function changeOptions({ grammar, spring }: NonNullable<Fix['options']>): void {
  const id = GRAMMAR_IDS.find((id) => id === grammar);
  if (id) editWorkspace({ grammar: id });
  if (spring !== undefined) editWorkspace({ spring });
}

/** Marks a span of the query, or none, without moving the cursor. */
export function markInQuery(span: Span | undefined): void {
  const { marked } = useSelection.getState();
  if (marked?.start === span?.start && marked?.end === span?.end) return;
  useSelection.setState({ marked: span && { start: span.start, end: span.end } });
}
