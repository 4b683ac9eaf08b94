import { create } from 'zustand';
import type { Span } from '../../core/problem.ts';

/** Where the user is in the workspace's query. */
interface SelectionState {
  /** The editor's selection, which is empty for a plain cursor. */
  readonly cursor: Span;
  /** The offset under the pointer in the editor. */
  readonly pointer: number | undefined;
  /** What another pane points at, and the editor marks. */
  readonly marked: Span | undefined;
}

export const useSelection = create<SelectionState>(() => ({
  cursor: { start: 0, end: 0 },
  pointer: undefined,
  marked: undefined,
}));
