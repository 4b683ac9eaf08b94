import { ChevronRight, Pencil } from 'lucide-react';
import { type KeyboardEvent, memo, type ReactNode, useMemo, useRef } from 'react';
import { Button, type Key, ListLayout, Tree, TreeItem, TreeItemContent, Virtualizer } from 'react-aria-components';
import type { Schema } from '../../../core/schema/format.ts';
import type { SchemaProblem } from '../../../core/schema/schema-problem.ts';
import { ToneIcon } from '../../ui/ToneIcon.tsx';
import { remove } from '../removal.ts';
import { openOverlay, setExpanded } from '../view.ts';
import { type Row, rowIdOf } from './rows.ts';
import styles from './TypeTree.module.css';
import { ROW_HEIGHT, useTarget } from './useTarget.ts';

const LAYOUT = { rowSize: ROW_HEIGHT };

interface TypeTreeProps {
  readonly schema: Schema;
  readonly rows: readonly Row[];
  readonly problems: readonly SchemaProblem[];
}

export function TypeTree({ schema, rows, problems }: TypeTreeProps) {
  const tree = useRef<HTMLDivElement>(null);
  const visible = useMemo(() => rows.flatMap((row) => [row, ...row.children]), [rows]);
  const expandedKeys = useMemo(() => rows.filter((row) => row.isExpanded).map((row) => row.id), [rows]);
  const worst = useMemo(() => worstByRow(problems), [problems]);
  useTarget(tree, schema, visible);

  const onExpandedChange = (keys: Set<Key>) => {
    const row = rows.find(({ id, isExpanded = false }) => keys.has(id) !== isExpanded);
    if (row) setExpanded(row.name, keys.has(row.id));
  };
  const onKeyDown = ({ key, target }: KeyboardEvent) => {
    const row = visible.find(({ id }) => target instanceof HTMLElement && id === target.dataset.key);
    if (row && key === 'F2') openOverlay(row.form);
    if (row?.removable && key === 'Delete') void remove(row.removable);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the rows inside it
    <div className={styles.frame} onKeyDown={onKeyDown}>
      <Virtualizer layout={ListLayout} layoutOptions={LAYOUT}>
        <Tree
          ref={tree}
          aria-label="Types"
          className={styles.tree}
          expandedKeys={expandedKeys}
          onExpandedChange={onExpandedChange}
        >
          {rows.map((row) => itemOf(row, worst))}
        </Tree>
      </Virtualizer>
    </div>
  );
}

/** A type shows its members' errors and warnings too, since it may be closed. */
function worstByRow(worstFirst: readonly SchemaProblem[]): Worst {
  const worst = new Map<string, SchemaProblem>();
  for (const problem of worstFirst.toReversed()) {
    worst.set(rowIdOf(problem.path), problem);
    if (problem.severity !== 'info') worst.set(rowIdOf(problem.path.slice(0, 2)), problem);
  }
  return worst;
}

type Worst = ReadonlyMap<string, SchemaProblem>;

/** A closed row gets nothing that changes with other rows, so that it is not drawn again with them. */
function itemOf(row: Row, worst: Worst): ReactNode {
  const { severity, message } = worst.get(row.id) ?? {};
  return (
    <Item key={row.id} row={row} severity={severity} message={message}>
      {row.isExpanded && row.children.map((child) => itemOf(child, worst))}
    </Item>
  );
}

interface ItemProps extends Partial<Pick<SchemaProblem, 'severity' | 'message'>> {
  readonly row: Row;
  readonly children: ReactNode;
}

const Item = memo(function Item({ row, severity, message, children }: ItemProps) {
  const { id, look, icon: Icon, name, detail, hint, form, isExpanded } = row;
  const expands = isExpanded !== undefined;
  const description = [name, detail, hint, message].filter(Boolean);
  return (
    <TreeItem
      id={id}
      textValue={name}
      aria-label={description.join(', ')}
      className={styles.row}
      data-look={look}
      hasChildItems={expands}
      onAction={expands ? undefined : () => openOverlay(form)}
    >
      <TreeItemContent>
        {expands ? (
          <Button slot="chevron" className={styles.chevron}>
            <ChevronRight size={14} aria-hidden />
          </Button>
        ) : (
          <span className={styles.chevron} />
        )}
        <span className={styles.words} title={description.join('\n')}>
          <span className={styles.icon}>{Icon && <Icon size={look === 'type' ? 14 : 12} aria-hidden />}</span>
          <span className={styles.name}>{name}</span>
          {severity && <ToneIcon tone={severity} size={12} />}
          <span className={styles.detail}>{detail}</span>
        </span>
        {expands && (
          <Button className={styles.edit} aria-label={`Edit ${name}`} onPress={() => openOverlay(form)}>
            <Pencil size={13} aria-hidden />
          </Button>
        )}
      </TreeItemContent>
      {children}
    </TreeItem>
  );
});
