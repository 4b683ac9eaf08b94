const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);
const APPLE_SYMBOLS = new Map([
  ['Mod', '⌘'],
  ['Alt', '⌥'],
  ['Shift', '⇧'],
]);

/** The caps of a shortcut such as `Mod+Shift+F`, where Mod is ⌘ on Apple's devices and Ctrl elsewhere. */
export function keyCaps(shortcut: string): string[] {
  return shortcut.split('+').map((key) => (IS_APPLE ? (APPLE_SYMBOLS.get(key) ?? key) : key.replace('Mod', 'Ctrl')));
}

export function isShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const keys = shortcut.replace('Mod', IS_APPLE ? 'Meta' : 'Ctrl').split('+');
  const key = keys.at(-1) ?? '';
  // Alt changes the character on some layouts, and on others a symbol needs Shift.
  const isPlace = event.altKey && (event.code === `Key${key}` || event.code === `Digit${key}`);
  const isSymbol = /^\W$/.test(key);
  return (
    (isPlace || event.key?.toLowerCase() === key.toLowerCase()) &&
    event.ctrlKey === keys.includes('Ctrl') &&
    event.metaKey === keys.includes('Meta') &&
    event.altKey === keys.includes('Alt') &&
    (isSymbol || event.shiftKey === keys.includes('Shift'))
  );
}

/** Whether keys ask to undo or to redo. In a text field they are the field's own. */
export function undoOrRedo(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (event.target instanceof HTMLInputElement) return undefined;
  if (isShortcut(event, 'Mod+Shift+Z') || isShortcut(event, 'Mod+Y')) return 'redo';
  return isShortcut(event, 'Mod+Z') ? 'undo' : undefined;
}
