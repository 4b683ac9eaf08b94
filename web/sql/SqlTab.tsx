import { useState } from 'react';
import { markInQuery } from '../editor/commands.ts';
import { useSelection } from '../store/selection.ts';
import { workspaceStore } from '../store/workspace.ts';
import { Segments } from '../ui/Toggle.tsx';
import styles from './Sql.module.css';
import { SqlView } from './SqlView.tsx';
import { TablesView } from './TablesView.tsx';

const VIEWS = [
  { id: 'query', label: 'Query' },
  { id: 'tables', label: 'Tables (DDL)' },
] as const;

export function SqlTab() {
  const [view, setView] = useState<(typeof VIEWS)[number]['id']>('query');
  // Other work starts afresh, rather than with the last good SQL of the work before it.
  const { workspace, opened } = workspaceStore();
  // Without a pointer, as with a keyboard or a finger, the cursor says what to mark.
  const offset = useSelection(({ pointer, cursor }) => pointer ?? (cursor.start > 0 ? cursor.start : undefined));
  return (
    <>
      <div className={styles.views}>
        <Segments label="SQL of" options={VIEWS} value={view} onChange={setView} />
      </div>
      {view === 'query' ? (
        <SqlView key={opened} text={workspace.query} options={workspace} offset={offset} onMark={markInQuery} />
      ) : (
        <TablesView schema={workspace.schema} />
      )}
    </>
  );
}
