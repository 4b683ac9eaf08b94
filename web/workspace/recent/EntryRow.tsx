import { Download, Pencil, Trash2 } from 'lucide-react';
import { type FormEvent, useRef, useState } from 'react';
import { Button as AriaButton } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { Badge } from '../../ui/Badge.tsx';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Coloured } from '../../ui/Code.tsx';
import { TextField } from '../../ui/Field.tsx';
import { MAX_NAME_LENGTH } from '../format/limits.ts';
import type { Entry } from '../storage/Shelf.ts';
import { ago } from './ago.ts';
import { remove, rename, save } from './entries.ts';
import styles from './Workspaces.module.css';

interface EntryRowProps {
  readonly entry: Entry;
  readonly isCurrent: boolean;
  readonly onOpen: () => void;
}

export function EntryRow({ entry, isCurrent, onOpen }: EntryRowProps) {
  const [task, setTask] = useState<'rename' | 'remove'>();
  const row = useRef<HTMLLIElement>(null);
  const finish = () => {
    flushSync(() => setTask(undefined));
    row.current?.querySelector('button')?.focus();
  };
  const confirmRemoval = () => {
    row.current?.parentElement?.focus();
    remove(entry);
  };
  return (
    <li ref={row} className={styles.row} aria-current={isCurrent || undefined}>
      {task === 'rename' && <RenameForm entry={entry} onDone={finish} />}
      {task === 'remove' && (
        <div className={styles.task}>
          <p>
            Remove <strong>{entry.name ?? (entry.preview || 'this workspace')}</strong>
          </p>
          <Button variant="danger" onPress={confirmRemoval}>
            Remove for good
          </Button>
          {/* Last, where a double click on the bin would land. */}
          <Button autoFocus onPress={finish}>
            Keep
          </Button>
        </div>
      )}
      {!task && (
        <>
          <AriaButton className={styles.open} onPress={onOpen}>
            <Summary entry={entry} isCurrent={isCurrent} />
          </AriaButton>
          <div className={styles.actions}>
            <IconButton icon={Pencil} size="small" label="Rename" onPress={() => setTask('rename')} />
            <IconButton icon={Download} size="small" label="Download" onPress={() => save(entry)} />
            <IconButton icon={Trash2} size="small" label="Remove" onPress={() => setTask('remove')} />
          </div>
        </>
      )}
    </li>
  );
}

function Summary({ entry: { name, preview, detail, usedAt }, isCurrent }: Omit<EntryRowProps, 'onOpen'>) {
  return (
    <>
      {(name || !preview) && <strong>{name ?? (detail ? 'Empty query' : 'Unreadable workspace')}</strong>}
      {preview && (
        <code>
          <Coloured text={preview} language="jpql" />
        </code>
      )}
      <span className={styles.detail}>
        {isCurrent && <Badge tone="info">Current</Badge>}
        <span>{[detail, usedAt > 0 && ago(usedAt)].filter(Boolean).join(' · ')}</span>
      </span>
    </>
  );
}

function RenameForm({ entry, onDone }: { readonly entry: Entry; readonly onDone: () => void }) {
  const [name, setName] = useState(entry.name ?? '');
  const submit = (event: FormEvent) => {
    event.preventDefault();
    rename(entry, name);
    onDone();
  };
  return (
    <form className={styles.task} onSubmit={submit}>
      <TextField
        label="Name"
        labelPosition="hidden"
        placeholder="Name this workspace"
        autoFocus
        maxLength={MAX_NAME_LENGTH}
        value={name}
        onChange={setName}
        onKeyDown={(event) => (event.key === 'Escape' ? onDone() : event.continuePropagation())}
      />
      <Button onPress={onDone}>Cancel</Button>
      <Button type="submit" variant="primary">
        Rename
      </Button>
    </form>
  );
}
