import { useRoute } from '../store/route.ts';
import { isShortcut } from '../ui/keys.ts';
import { contributions } from './contributions.ts';

/** Listens on the way down, so that a shortcut works in the editor too. An open dialog keeps its keys to itself. */
export function listenForShortcuts(): void {
  const shortcuts = contributions('shortcuts');
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.isComposing || (event.target instanceof Element && event.target.closest('[role$="dialog"]'))) return;
    const current = useRoute.getState().view;
    const shortcut = shortcuts.find(
      ({ keys, run, view = current }) => run && view === current && isShortcut(event, keys),
    );
    if (!shortcut) return;
    event.preventDefault();
    event.stopPropagation();
    shortcut.run?.();
  };
  addEventListener('keydown', onKeyDown, true);
}
