import { Check, CircleAlert, History } from 'lucide-react';
import { editWorkspace } from '../store/workspace.ts';
import { IconButton } from '../ui/Button.tsx';
import { Coloured } from '../ui/Code.tsx';
import { Menu, MenuItem } from '../ui/Menu.tsx';
import styles from './Results.module.css';
import { useResults } from './store.ts';

const SHOWN_LENGTH = 120;

/** Picking a run puts its query and parameters back, as an edit that can be undone. */
export function HistoryMenu() {
  const history = useResults((state) => state.history);
  return (
    <Menu
      placement="bottom end"
      trigger={<IconButton size="small" icon={History} label="History" isDisabled={history.length === 0} />}
    >
      {history.map(({ id, time, summary, failed, ...request }) => {
        const line = request.query.replace(/\s+/g, ' ').slice(0, SHOWN_LENGTH);
        return (
          <MenuItem
            key={id}
            textValue={line}
            icon={failed ? CircleAlert : Check}
            description={`${time.toLocaleTimeString()} · ${summary}`}
            onAction={() => editWorkspace(request)}
          >
            <code className={styles.past}>
              <Coloured text={line} language="jpql" />
            </code>
          </MenuItem>
        );
      })}
    </Menu>
  );
}
