import { type KeyboardEvent, useEffect, useId, useRef } from 'react';
import { useVisibleRows } from '../ui/useVisibleRows.ts';
import { cell, hasChildren, ROOT } from './outline.ts';
import styles from './SyntaxTree.module.css';
import { ROW_HEIGHT, TreeRow } from './TreeRow.tsx';
import type { Tree } from './useTree.ts';

const PAGE_ROWS = 15;

interface TreeRowsProps {
  readonly tree: Tree;
  readonly text: string;
  readonly onHover: (row: number | undefined) => void;
  /** A node was clicked, or Enter was pressed on it. */
  readonly onActivate?: () => void;
}

/** What a key does, by the pattern of a tree in WAI-ARIA. */
function actionOf(tree: Tree, key: string): (() => void) | undefined {
  const { outline, rows, selected } = tree;
  const index = selected === undefined ? -1 : rows.indexOf(selected);
  const goTo = (target: number) => () => tree.select(rows[Math.max(0, Math.min(rows.length - 1, target))] ?? ROOT);
  switch (key) {
    case 'ArrowDown':
      return goTo(index + 1);
    case 'ArrowUp':
      return goTo(index - 1);
    case 'PageDown':
      return goTo(index + PAGE_ROWS);
    case 'PageUp':
      return goTo(index - PAGE_ROWS);
    case 'Home':
      return goTo(0);
    case 'End':
      return goTo(rows.length);
    case 'ArrowRight':
      if (selected === undefined || tree.isOpen(selected)) return goTo(index + 1);
      return hasChildren(outline, selected) ? () => tree.setOpen(selected, true) : goTo(index);
    case 'ArrowLeft':
      if (selected === undefined) return goTo(0);
      return tree.isOpen(selected)
        ? () => tree.setOpen(selected, false)
        : goTo(rows.indexOf(cell(outline, selected, 'parent')));
    default:
      return undefined;
  }
}

function scrollToRow(scroller: HTMLElement, index: number): void {
  const top = index * ROW_HEIGHT;
  const lowest = top + 2 * ROW_HEIGHT - scroller.clientHeight;
  scroller.scrollTop = Math.min(top, Math.max(lowest, scroller.scrollTop));
}

/** Renders only the rows in view, and the selected one, which a screen reader is pointed at. */
export function TreeRows({ tree, text, onHover, onActivate }: TreeRowsProps) {
  const { rows, selected } = tree;
  const idPrefix = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const { start, end } = useVisibleRows(scroller, rows.length, ROW_HEIGHT);
  const selectedIndex = selected === undefined ? -1 : rows.indexOf(selected);

  // An observer reports once at the start, after layout, and again when a panel opens under the tree.
  useEffect(() => {
    const element = scroller.current;
    if (!element || selectedIndex < 0) return;
    const observer = new ResizeObserver(() => scrollToRow(element, selectedIndex));
    observer.observe(element);
    return () => observer.disconnect();
  }, [selectedIndex]);

  const pick = (row: number) => {
    tree.select(row);
    onActivate?.();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const isPick = event.key === 'Enter' || event.key === ' ';
    const action = isPick ? () => pick(selected ?? ROOT + 1) : actionOf(tree, event.key);
    if (!action) return;
    event.preventDefault();
    onHover(undefined);
    action();
  };

  const indexes = Array.from({ length: end - start }, (_, offset) => start + offset);
  if (selectedIndex >= 0 && selectedIndex < start) indexes.unshift(selectedIndex);
  if (selectedIndex >= end) indexes.push(selectedIndex);

  return (
    <div
      ref={scroller}
      role="tree"
      aria-label="Nodes"
      aria-activedescendant={selected === undefined ? undefined : idPrefix + selected}
      tabIndex={0}
      className={styles.tree}
      onKeyDown={onKeyDown}
      onPointerLeave={() => onHover(undefined)}
    >
      <div className={styles.rows} style={{ height: rows.length * ROW_HEIGHT }}>
        {indexes.map((index) => {
          const row = rows[index] ?? ROOT;
          return (
            <TreeRow
              key={index}
              id={idPrefix + row}
              {...{ tree, text, row, index }}
              onPick={() => pick(row)}
              onHover={() => onHover(row)}
            />
          );
        })}
      </div>
    </div>
  );
}
