import { ChevronRight } from 'lucide-react';
import type { CSSProperties } from 'react';
import { Coloured } from '../ui/Code.tsx';
import { ToneIcon } from '../ui/ToneIcon.tsx';
import { cell, hasChildren, hasFlag, spanAt, word } from './outline.ts';
import styles from './SyntaxTree.module.css';
import type { Tree } from './useTree.ts';

export const ROW_HEIGHT = 24;
/** More than the widest pane shows. */
const EXCERPT_LENGTH = 160;

interface TreeRowProps {
  readonly id: string;
  readonly tree: Tree;
  readonly text: string;
  readonly row: number;
  /** Its place among the rows that are shown. */
  readonly index: number;
  readonly onPick: () => void;
  readonly onHover: () => void;
}

function faultOf({ outline, isOpen }: Tree, row: number) {
  if (hasFlag(outline, row, isOpen(row) ? 'error' : 'holdsError')) return 'error';
  return hasFlag(outline, row, 'warning') ? 'warning' : undefined;
}

export function TreeRow({ id, tree, text, row, index, onPick, onHover }: TreeRowProps) {
  const { outline } = tree;
  const { start, end } = spanAt(outline, row);
  const depth = cell(outline, row, 'depth');
  const note = word(outline, row, 'note');
  const excerpt = text.slice(start, Math.min(end, start + EXCERPT_LENGTH)).replace(/\s+/g, ' ');
  const fault = faultOf(tree, row);
  const isVirtual = hasFlag(outline, row, 'virtual');
  const isOpen = hasChildren(outline, row) ? tree.isOpen(row) : undefined;
  const toggle = () => tree.setOpen(row, !isOpen);

  return (
    // biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: the tree keeps the focus and hears the keys
    <div
      id={id}
      role="treeitem"
      aria-level={depth}
      aria-posinset={cell(outline, row, 'position')}
      aria-setsize={cell(outline, row, 'siblings')}
      aria-expanded={isOpen}
      aria-selected={row === tree.selected}
      className={styles.row}
      style={{ top: index * ROW_HEIGHT, '--depth': depth - 1 } as CSSProperties}
      data-tone={fault}
      data-virtual={isVirtual || undefined}
      onClick={(event) =>
        event.target instanceof Element && event.target.closest('[data-twisty]') ? toggle() : onPick()
      }
      onDoubleClick={toggle}
      // Not on entering, which also happens when typing scrolls a row under a resting pointer.
      onPointerMove={onHover}
    >
      <span className={styles.twisty} data-twisty={isOpen}>
        {isOpen !== undefined && <ChevronRight size={13} aria-hidden />}
      </span>
      <span className={styles.kind}>{word(outline, row, 'kind')}</span>{' '}
      <span className={styles.role}>{word(outline, row, 'role')}</span>{' '}
      {note ? (
        <span className={styles.note}>{isVirtual ? `${note} (virtual)` : note}</span>
      ) : (
        <span className={styles.excerpt}>{isOpen ? excerpt : <Coloured text={excerpt} language="jpql" />}</span>
      )}{' '}
      <span className={styles.type}>{word(outline, row, 'type')}</span>
      {fault && <ToneIcon tone={fault} size={13} label={fault} />}
    </div>
  );
}
