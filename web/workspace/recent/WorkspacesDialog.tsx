import { Download, FilePlus, FolderOpen, History, SearchX } from 'lucide-react';
import { useState } from 'react';
import { FileTrigger } from 'react-aria-components';
import { navigate, useRoute } from '../../store/route.ts';
import { getWorkspace, openWorkspace } from '../../store/workspace.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { SearchField } from '../../ui/Field.tsx';
import { Callout, EmptyState } from '../../ui/States.tsx';
import { reopen, useCurrent } from '../autosave.ts';
import { openFile, saveAsFile } from '../files.ts';
import { useStorageTrouble } from '../storage/browser.ts';
import { TROUBLES } from '../storage/troubles.ts';
import { EntryRow } from './EntryRow.tsx';
import { useEntries } from './entries.ts';
import styles from './Workspaces.module.css';

/** A shorter list needs no search, and a longer one is shown in parts. */
const SEARCHABLE_FROM = 7;
const PAGE_SIZE = 50;

export default function WorkspacesDialog({ onClose }: { readonly onClose: () => void }) {
  const trouble = useStorageTrouble((state) => state.trouble);
  const leave = (isOpened: boolean) => {
    if (!isOpened) return;
    const staysInLab = useRoute.getState().view === 'lab' && getWorkspace().script !== '';
    if (useRoute.getState().view !== 'query' && !staysInLab) navigate('query');
    onClose();
  };
  const startNew = () => {
    openWorkspace({ ...getWorkspace(), query: '', parameters: {}, script: '' });
    leave(true);
  };
  const footer = (
    <>
      <Button icon={FilePlus} collapses className={styles.first} onPress={startNew}>
        New
      </Button>
      <FileTrigger onSelect={(files) => files?.[0] && openFile(files[0]).then(leave)}>
        <Button icon={FolderOpen}>Open a file…</Button>
      </FileTrigger>
      <Button icon={Download} onPress={() => saveAsFile()}>
        Save as a file
      </Button>
    </>
  );
  return (
    <Dialog title="Workspaces" onClose={onClose} footer={footer}>
      {trouble && (
        <Callout tone="warning" title={TROUBLES[trouble].title}>
          {TROUBLES[trouble].description}
        </Callout>
      )}
      <Recent onOpened={leave} />
    </Dialog>
  );
}

function Recent({ onOpened }: { readonly onOpened: (isOpened: boolean) => void }) {
  const entries = useEntries();
  const currentId = useCurrent((current) => current.entry?.id);
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(PAGE_SIZE);
  if (entries.length === 0) {
    return (
      <EmptyState icon={History} title="No recent work yet">
        Whatever you type is saved in this browser as you go, and stays here when you open something else.
      </EmptyState>
    );
  }
  const sought = search.trim().toLowerCase();
  const found = entries.filter(({ name, preview, detail }) =>
    [name, preview, detail].some((text) => text?.toLowerCase().includes(sought)),
  );
  return (
    <>
      {(entries.length >= SEARCHABLE_FROM || search) && (
        <SearchField label="Search workspaces" value={search} onChange={setSearch} />
      )}
      {found.length === 0 && <EmptyState icon={SearchX} title="No workspace matches" />}
      <ul className={styles.list} aria-label="Recent workspaces" tabIndex={-1}>
        {found.slice(0, limit).map((entry) => (
          <EntryRow
            key={entry.id}
            entry={entry}
            isCurrent={entry.id === currentId}
            onOpen={async () => onOpened(entry.id === currentId || (await reopen(entry)))}
          />
        ))}
      </ul>
      {found.length > limit && (
        <Button variant="quiet" onPress={() => setLimit(limit + PAGE_SIZE)}>
          Show more
        </Button>
      )}
      <p className={styles.note}>Saved in this browser only. Save as a file whatever you can’t afford to lose.</p>
    </>
  );
}
