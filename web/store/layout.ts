import { create } from 'zustand';
import { navigate, useRoute } from './route.ts';

export type PaneId = 'editor' | 'problems' | 'results' | 'tree' | 'schema';

interface LayoutState {
  /** The pane that a narrow screen shows with the editor. */
  readonly pane: Exclude<PaneId, 'editor'>;
  /** The id of the selected tab, in the panes that have tabs. */
  readonly tabs: Partial<Record<PaneId, string>>;
}

export const useLayout = create<LayoutState>(() => ({ pane: 'problems', tabs: {} }));

/** Brings a pane of the query view, and perhaps one of its tabs, into sight. */
export function showPane(pane: PaneId, tab?: string): void {
  if (useRoute.getState().view !== 'query') navigate('query');
  if (pane === 'editor') return;
  useLayout.setState(({ tabs }) => ({ pane, tabs: tab ? { ...tabs, [pane]: tab } : tabs }));
}
