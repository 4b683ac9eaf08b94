import { create } from 'zustand';
import { Keys } from '../ui/Badge.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { contributions } from './contributions.ts';
import styles from './ShortcutList.module.css';

export const SHORTCUTS_KEYS = 'F1';

const useIsOpen = create(() => false);

export function showShortcuts(): void {
  useIsOpen.setState(true);
}

export function ShortcutList() {
  const isOpen = useIsOpen();
  const shortcuts = contributions('shortcuts');
  const groups = [...new Set(shortcuts.map(({ group }) => group))];
  return (
    <Dialog title="Keyboard shortcuts" size="large" isOpen={isOpen} onClose={() => useIsOpen.setState(false)}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div className={styles.groups} tabIndex={0}>
        {groups.map((title) => (
          <div key={title} className={styles.group}>
            <h3>{title}</h3>
            <dl>
              {shortcuts
                .filter(({ group }) => group === title)
                .map(({ keys, label }) => (
                  <div key={label}>
                    <dt>{label}</dt>
                    <dd>
                      <Keys shortcut={keys} />
                    </dd>
                  </div>
                ))}
            </dl>
          </div>
        ))}
      </div>
    </Dialog>
  );
}
