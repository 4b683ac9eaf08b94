import { memo, type ReactNode, type Ref, useEffect, useImperativeHandle, useState } from 'react';
import type { Span } from '../../core/problem.ts';
import type { Analysis } from '../workers/protocol.ts';
import { type Outline, type SelectedNode, selectedNodeAt, spanAt } from './outline.ts';
import { TreeRows } from './TreeRows.tsx';
import { type Tree, useTree } from './useTree.ts';

export type TreeHandle = Pick<Tree, 'expandAll' | 'collapseAll'>;

interface SyntaxTreeProps {
  readonly analysis: Analysis;
  /** The editor's selection, whose node is revealed. */
  readonly cursor?: Span;
  /** Hears the span of the node under the pointer, or else of the one picked in the tree. */
  readonly onMark?: (span: Span | undefined) => void;
  /** A node was clicked, or Enter was pressed on it. */
  readonly onActivate?: () => void;
  /** Shown under the tree. */
  readonly renderPanel?: (node: SelectedNode | undefined, text: string) => ReactNode;
  readonly ref?: Ref<TreeHandle>;
}

/** Fills a column that has a height. */
export const SyntaxTree = memo(function SyntaxTree(props: SyntaxTreeProps) {
  const { analysis, cursor, onMark, onActivate, renderPanel, ref } = props;
  const { outline, text } = analysis;
  const tree = useTree(outline, cursor);
  const { selected, isChosen } = tree;
  // A row's number means nothing in the next outline.
  const [hovered, setHovered] = useState<{ readonly row: number | undefined; readonly outline: Outline }>();
  const hoveredRow = hovered?.outline === outline ? hovered.row : undefined;
  const hover = (row: number | undefined) => {
    if (row !== hoveredRow) setHovered({ row, outline });
  };
  useImperativeHandle(ref, () => tree, [tree]);

  const marked = hoveredRow ?? (isChosen ? selected : undefined);
  useEffect(() => {
    if (marked === undefined) return;
    onMark?.(spanAt(outline, marked));
    return () => onMark?.(undefined);
  }, [outline, marked, onMark]);

  return (
    <>
      <TreeRows tree={tree} text={text} onHover={hover} onActivate={onActivate} />
      {renderPanel?.(selected === undefined ? undefined : selectedNodeAt(outline, selected), text)}
    </>
  );
});
