import { type RefObject, useEffect } from 'react';
import type { Schema } from '../../../core/schema/format.ts';
import { setExpanded, useSchemaView } from '../view.ts';
import type { Line } from './lines.ts';
import { pathOf, rowIdOf } from './rows.ts';

export const ROW_HEIGHT = 24;

/** How many frames the virtual list may take to render a row that was scrolled to. */
const MAX_FRAMES = 30;

/** Opens the target's type, scrolls to its row and focuses it. */
export function useTarget(tree: RefObject<HTMLElement | null>, schema: Schema, lines: readonly Line[]): void {
  const target = useSchemaView((view) => view.target);
  useEffect(() => {
    if (!target) return;
    const done = () => useSchemaView.setState({ target: undefined });
    const path = pathOf(schema, target);
    if (!path) return done();
    const typeRow = lines.find(({ row }) => row.id === rowIdOf(path.slice(0, 2)))?.row;
    if (typeRow?.isExpanded === false) return setExpanded(typeRow.name, true);

    const id = rowIdOf(path);
    const top = lines.findIndex(({ row }) => row.id === id) * ROW_HEIGHT;
    // The rows follow the filter with a delay, and this runs again when they have.
    if (top < 0) return;
    let frames = 0;
    let frame = requestAnimationFrame(function seek() {
      const element = tree.current;
      if (element && (top < element.scrollTop || top + 2 * ROW_HEIGHT > element.scrollTop + element.clientHeight)) {
        element.scrollTop = top - element.clientHeight / 3;
      }
      const row = element?.querySelector<HTMLElement>(`[data-key="${id}"]`);
      row?.focus({ preventScroll: true });
      if ((row && document.activeElement === row) || ++frames > MAX_FRAMES) done();
      else frame = requestAnimationFrame(seek);
    });
    return () => cancelAnimationFrame(frame);
  }, [tree, schema, lines, target]);
}
