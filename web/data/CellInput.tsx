import { type KeyboardEvent, useId, useMemo, useRef } from 'react';
import { choicesFor } from '../../core/data/choices.ts';
import type { Dataset } from '../../core/data/dataset.ts';
import type { EditorColumn } from '../../core/data/edit.ts';
import type { Metamodel } from '../../core/schema/metamodel.ts';
import styles from './DataEditor.module.css';

interface CellInputProps {
  readonly metamodel: Metamodel;
  readonly data: Dataset;
  readonly column: EditorColumn;
  readonly opening: string;
  readonly errorId: string | undefined;
  readonly commit: (text: string) => boolean;
  readonly cancel: () => void;
  /** Ends the edit, and moves by some columns. */
  readonly close: (move: number) => void;
}

export function CellInput({ metamodel, data, column, opening, errorId, commit, cancel, close }: CellInputProps) {
  const listId = useId();
  const isClosed = useRef(false);
  const suggestions = useMemo(() => choicesFor(metamodel, data, column.field.shape), [metamodel, data, column]);
  const handleKey = (event: KeyboardEvent<HTMLInputElement>) => {
    const { key, shiftKey, currentTarget, nativeEvent } = event;
    if (!['Enter', 'Tab', 'Escape'].includes(key) || nativeEvent.isComposing) return;
    event.preventDefault();
    // Escape would close the whole editor.
    event.stopPropagation();
    if (key === 'Escape') cancel();
    else if (!commit(currentTarget.value)) return;
    isClosed.current = true;
    currentTarget.closest<HTMLElement>('[role=grid]')?.focus();
    close(key !== 'Tab' ? 0 : shiftKey ? -1 : 1);
  };
  return (
    <>
      <input
        // biome-ignore lint/a11y/noAutofocus: it appears because the user asked to edit this cell.
        autoFocus
        aria-label={column.name}
        aria-invalid={errorId !== undefined}
        aria-describedby={errorId}
        className={styles.input}
        defaultValue={opening}
        list={suggestions.length > 0 ? listId : undefined}
        spellCheck={false}
        autoComplete="off"
        onKeyDown={handleKey}
        onBlur={({ currentTarget }) => {
          if (isClosed.current || !document.hasFocus()) return;
          commit(currentTarget.value);
          close(0);
        }}
      />
      <datalist id={listId}>
        {suggestions.map(({ text, caption }) => (
          <option key={text} value={text} label={caption} />
        ))}
      </datalist>
    </>
  );
}
