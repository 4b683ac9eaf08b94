import { type KeyboardEvent, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Schema } from '../../../core/schema/format.ts';
import type { SchemaProblem } from '../../../core/schema/schema-problem.ts';
import { useVisibleRows } from '../../ui/useVisibleRows.ts';
import { remove } from '../removal.ts';
import { openOverlay, setExpanded } from '../view.ts';
import { type Line, lineAfterKey, linesOf } from './lines.ts';
import { type Row, rowIdOf } from './rows.ts';
import { activate, TypeRow } from './TypeRow.tsx';
import styles from './TypeTree.module.css';
import { ROW_HEIGHT, useTarget } from './useTarget.ts';

interface TypeTreeProps {
  readonly schema: Schema;
  readonly rows: readonly Row[];
  readonly problems: readonly SchemaProblem[];
}

/** Renders only the rows in view, and the current one. React-aria's tree builds a node for each of hundreds on every change. */
export function TypeTree({ schema, rows, problems }: TypeTreeProps) {
  const tree = useRef<HTMLDivElement>(null);
  const lines = useMemo(() => linesOf(rows), [rows]);
  const worst = useMemo(() => worstByRow(problems), [problems]);
  const { start, end } = useVisibleRows(tree, lines.length, ROW_HEIGHT);
  const [chosen, choose] = useState<Line>();
  const hasFocus = useRef(false);
  useTarget(tree, schema, lines);

  // When the chosen row is removed, the one that takes its place is current.
  const current = lines.find(({ row }) => row.id === chosen?.row.id) ?? lines[chosen?.index ?? 0] ?? lines.at(-1);
  const shown = lines.filter((line) => (line.index >= start && line.index < end) || line === current);

  useLayoutEffect(() => {
    const element = tree.current?.querySelector<HTMLElement>(`[data-key="${current?.row.id}"]`);
    if (hasFocus.current && !element?.contains(document.activeElement)) element?.focus();
  }, [current?.row.id]);

  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    const { key, target, currentTarget, ctrlKey, metaKey, altKey } = event;
    if (!current || target instanceof HTMLButtonElement || ctrlKey || metaKey || altKey) return;
    if (!actOnKey(current.row, key)) {
      const next = lineAfterKey(lines, current, key, Math.floor(currentTarget.clientHeight / ROW_HEIGHT));
      if (!next) return;
      choose(next);
    }
    event.preventDefault();
  };

  return (
    <div className={styles.frame}>
      <div
        ref={tree}
        role="treegrid"
        aria-label="Types"
        aria-rowcount={lines.length}
        className={styles.tree}
        onKeyDown={onKeyDown}
        onFocus={() => {
          hasFocus.current = true;
        }}
        onBlur={() => {
          hasFocus.current = false;
        }}
      >
        <div style={{ height: lines.length * ROW_HEIGHT }}>
          {shown.map((line) => (
            <TypeRow
              key={line.row.id}
              line={line}
              problem={worst.get(line.row.id)}
              isCurrent={line === current}
              onFocus={choose}
            />
          ))}
        </div>
      </div>
    </div>
  );
}

/** False for a key that does nothing to this row. */
function actOnKey(row: Row, key: string): boolean {
  const { name, form, removable, isExpanded } = row;
  if (key === 'Enter' || key === ' ') activate(row);
  else if (key === 'F2') openOverlay(form);
  else if (key === 'Delete' && removable) void remove(removable);
  else if (isExpanded !== undefined && key === (isExpanded ? 'ArrowLeft' : 'ArrowRight'))
    setExpanded(name, !isExpanded);
  else return false;
  return true;
}

/** A type shows its members' errors and warnings too, since it may be closed. */
function worstByRow(worstFirst: readonly SchemaProblem[]): ReadonlyMap<string, SchemaProblem> {
  const worst = new Map<string, SchemaProblem>();
  for (const problem of worstFirst.toReversed()) {
    worst.set(rowIdOf(problem.path), problem);
    if (problem.severity !== 'info') worst.set(rowIdOf(problem.path.slice(0, 2)), problem);
  }
  return worst;
}
