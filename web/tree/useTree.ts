import { useMemo, useState } from 'react';
import type { Span } from '../../core/problem.ts';
import { type Expansion, expansionOf, isOpen, shownRows, withOpen } from './expansion.ts';
import { ancestorsOf, cell, findRow, hasFlag, type Outline, ROOT, rowAround } from './outline.ts';

/** A node picked in the tree. It stays selected through edits, until the cursor moves. */
interface Choice {
  readonly id: number;
  readonly cursor: Span | undefined;
}

export type Tree = ReturnType<typeof useTree>;

function selectedRow(outline: Outline, expansion: Expansion, choice: Choice | undefined, cursor: Span | undefined) {
  if (choice) return findRow(outline, choice.id);
  const enters = (row: number) => !hasFlag(outline, row, 'plain') || isOpen(outline, expansion, row);
  const row = cursor && rowAround(outline, cursor, enters);
  return row === ROOT ? undefined : row;
}

/** What is open and what is selected. The selected node is always in sight: its ancestors open for it. */
export function useTree(outline: Outline, cursor: Span | undefined) {
  const [stored, setStored] = useState(() => expansionOf('usual'));
  const [lastChoice, setLastChoice] = useState<Choice>();
  const choice = lastChoice?.cursor === cursor ? lastChoice : undefined;

  return useMemo(() => {
    const selected = selectedRow(outline, stored, choice, cursor);
    const expansion = selected === undefined ? stored : withOpen(outline, stored, ancestorsOf(outline, selected), true);
    const choose = (row: number, next: Expansion) => {
      setLastChoice({ id: cell(outline, row, 'id'), cursor });
      setStored(next);
    };
    return {
      outline,
      rows: shownRows(outline, expansion),
      selected,
      isChosen: choice !== undefined,
      isOpen: (row: number) => isOpen(outline, expansion, row),
      select: (row: number) => choose(row, expansion),
      setOpen: (row: number, open: boolean) => choose(row, withOpen(outline, expansion, [row], open)),
      expandAll: () => setStored(expansionOf('all')),
      // The statement stays open, since its one row would say nothing.
      collapseAll: () => choose(ROOT, withOpen(outline, expansionOf('none'), [ROOT + 1], true)),
    };
  }, [outline, stored, choice, cursor]);
}
