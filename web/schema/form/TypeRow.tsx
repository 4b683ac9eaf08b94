/** biome-ignore-all lint/a11y: a virtual row cannot be a table's, and the tree takes the keys for it. */
import { ChevronRight, Pencil } from 'lucide-react';
import { type MouseEvent, memo } from 'react';
import type { SchemaProblem } from '../../../core/schema/schema-problem.ts';
import { ToneIcon } from '../../ui/ToneIcon.tsx';
import { openOverlay, setExpanded } from '../view.ts';
import type { Line } from './lines.ts';
import type { Row } from './rows.ts';
import styles from './TypeTree.module.css';
import { ROW_HEIGHT } from './useTarget.ts';

interface TypeRowProps {
  readonly line: Line;
  readonly problem: SchemaProblem | undefined;
  /** Whether Tab leads to it. */
  readonly isCurrent: boolean;
  readonly onFocus: (line: Line) => void;
}

/** Opens or closes a type, and edits anything else. */
export function activate({ name, form, isExpanded }: Row): void {
  if (isExpanded === undefined) openOverlay(form);
  else setExpanded(name, !isExpanded);
}

export const TypeRow = memo(function TypeRow({ line, problem, isCurrent, onFocus }: TypeRowProps) {
  const { row, index, parent } = line;
  const { id, look, icon: Icon, name, detail, hint, form, isExpanded } = row;
  const expands = isExpanded !== undefined;
  const description = [name, detail, hint, problem?.message].filter(Boolean);
  const tabIndex = isCurrent ? 0 : -1;
  const edit = (event: MouseEvent) => {
    event.stopPropagation();
    openOverlay(form);
  };
  return (
    <div
      role="row"
      aria-label={description.join(', ')}
      aria-rowindex={index + 1}
      aria-level={parent ? 2 : 1}
      aria-expanded={isExpanded}
      tabIndex={tabIndex}
      className={styles.row}
      style={{ top: index * ROW_HEIGHT }}
      data-key={id}
      data-look={look}
      onFocus={() => onFocus(line)}
      onClick={() => activate(row)}
    >
      <div role="gridcell" className={styles.cell}>
        <span className={styles.chevron}>{expands && <ChevronRight size={14} aria-hidden />}</span>
        <span className={styles.words} title={description.join('\n')}>
          <span className={styles.icon}>{Icon && <Icon size={look === 'type' ? 14 : 12} aria-hidden />}</span>
          <span className={styles.name}>{name}</span>
          {problem && <ToneIcon tone={problem.severity} size={12} />}
          <span className={styles.detail}>{detail}</span>
        </span>
        {expands && (
          <button type="button" className={styles.edit} aria-label={`Edit ${name}`} tabIndex={tabIndex} onClick={edit}>
            <Pencil size={13} aria-hidden />
          </button>
        )}
      </div>
    </div>
  );
});
