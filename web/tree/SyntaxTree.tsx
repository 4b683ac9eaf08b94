import { memo, type ReactNode, type Ref, useEffect, useImperativeHandle, useState } from 'react';
import type { Span } from '../../core/problem.ts';
import type { Analysis } from '../workers/protocol.ts';
import { type SelectedNode, selectedNodeAt, spanAt } from './outline.ts';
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
  const [hovered, setHovered] = useState<{ span: Span | undefined; text: string }>();
  useImperativeHandle(ref, () => tree, [tree]);

  const chosen = isChosen && selected !== undefined ? spanAt(outline, selected) : undefined;
  const { start, end } = (hovered?.text === text ? hovered.span : undefined) ?? chosen ?? {};
  useEffect(() => {
    if (start === undefined || end === undefined) return;
    onMark?.({ start, end });
    return () => onMark?.(undefined);
  }, [start, end, onMark]);

  return (
    <>
      <TreeRows tree={tree} text={text} onHover={(span) => setHovered({ span, text })} onActivate={onActivate} />
      {renderPanel?.(selected === undefined ? undefined : selectedNodeAt(outline, selected), text)}
    </>
  );
});
