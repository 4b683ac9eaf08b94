import { useState } from 'react';
import { markInQuery } from '../editor/commands.ts';
import { useSelection } from '../store/selection.ts';
import { useWorkspace } from '../store/workspace.ts';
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
  const workspace = useWorkspace((all) => all);
  // Without a pointer, as with a keyboard or a finger, the cursor says what to mark.
  const offset = useSelection(({ pointer, cursor }) => pointer ?? (cursor.start > 0 ? cursor.start : undefined));
  return (
    <>
      <div className={styles.views}>
        <Segments label="SQL of" options={VIEWS} value={view} onChange={setView} />
      </div>
      {view === 'query' ? (
        <SqlView text={workspace.query} options={workspace} offset={offset} onMark={markInQuery} />
      ) : (
        <TablesView schema={workspace.schema} />
      )}
    </>
  );
}
