import { SquareCode } from 'lucide-react';
import type { Feature } from './contributions.ts';
import { QueryView } from './QueryView.tsx';
import { SHORTCUTS_KEYS, ShortcutList, showShortcuts } from './ShortcutList.tsx';

/** Moves the focus to the next or the previous pane in sight. */
function stepPane(step: 1 | -1): void {
  const panes = [...document.querySelectorAll<HTMLElement>('[data-pane]')].filter((pane) => pane.offsetParent);
  const current = panes.findIndex((pane) => pane.contains(document.activeElement));
  panes.at((Math.max(current, step === 1 ? -1 : 0) + step) % panes.length)?.focus();
}

export default {
  views: [{ id: 'query', label: 'Query', icon: SquareCode, order: 0, Component: QueryView }],
  overlays: [{ label: 'Keyboard shortcuts', Component: ShortcutList }],
  shortcuts: [
    { group: 'Page', order: 0, keys: SHORTCUTS_KEYS, label: 'Show the shortcuts', run: showShortcuts },
    { group: 'Page', order: 0, keys: 'F6', label: 'Go to the next pane', run: () => stepPane(1) },
    { group: 'Page', order: 0, keys: 'Shift+F6', label: 'Go to the previous pane', run: () => stepPane(-1) },
  ],
} satisfies Feature;
