import { strToU8, zipSync } from 'fflate';
import { Copy, Download } from 'lucide-react';
import { useMemo, useState } from 'react';
import { exportJava } from '../../core/java/export/files.ts';
import type { JavaFile } from '../../core/java/notes.ts';
import type { Schema } from '../../core/schema/format.ts';
import { CodeEditor } from '../editor/CodeEditor.tsx';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Select } from '../ui/Select.tsx';
import { Callout } from '../ui/States.tsx';
import { copyText, download } from '../ui/transfer.ts';
import { closeDialogs } from './dialogs.ts';
import styles from './Java.module.css';

export default function ExportDialog({ schema }: { readonly schema: Schema }) {
  const files = useMemo(() => exportJava(schema), [schema]);
  const options = useMemo(() => files.map(({ name }) => ({ id: name, label: name })), [files]);
  const [shownName, show] = useState<string>();
  const shown = files.find(({ name }) => name === shownName) ?? files[0];
  if (!shown) return null;

  const fileName = shown.name.slice(shown.name.lastIndexOf('/') + 1);
  const footer = (
    <>
      <Button icon={Copy} onPress={() => copyText(shown.text, fileName)}>
        Copy this file
      </Button>
      <Button variant="primary" icon={Download} onPress={() => downloadAll(files)}>
        Download all as ZIP
      </Button>
    </>
  );
  return (
    <Dialog title="Export as Java" size="large" onClose={closeDialogs} footer={footer}>
      <Select label="File" labelPosition="beside" options={options} value={shown.name} onChange={show} />
      <div className={styles.source}>
        <CodeEditor key={shown.name} label={fileName} language="java" value={shown.text} readOnly />
      </div>
      {schema.functions?.length ? (
        <Callout>Your database functions have no Java form, so they are left out.</Callout>
      ) : null}
    </Dialog>
  );
}

function downloadAll(files: readonly JavaFile[]): void {
  const archive = zipSync(Object.fromEntries(files.map(({ name, text }) => [name, strToU8(text)])));
  download('entities.zip', archive, 'application/zip');
}
