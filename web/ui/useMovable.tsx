import { type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';

/**
 * Lets content move between layouts without losing its state, such as an editor's undo history. Render `place` where
 * the content should show, and `portal` once, after the layouts and outside them.
 */
export function useMovable(content: ReactNode): [portal: ReactNode, place: ReactNode] {
  const [{ holder, adopt }] = useState(createHolder);
  return [createPortal(content, holder), <div key="place" ref={adopt} style={{ display: 'contents' }} />];
}

function createHolder() {
  const holder = document.createElement('div');
  holder.style.display = 'contents';
  let focused: Element | null = null;

  const adopt = (place: HTMLElement | null) => {
    place?.append(holder);
    // An element loses the focus when it is moved.
    if (focused instanceof HTMLElement && holder.contains(focused)) focused.focus();
    return () => {
      focused = document.activeElement;
    };
  };
  return { holder, adopt };
}
