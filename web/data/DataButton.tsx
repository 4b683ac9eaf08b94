import { Table2 } from 'lucide-react';
import { lazy, useState } from 'react';
import { useWorkspace } from '../store/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';

const DataEditor = lazy(async () => ({ default: (await import('./DataEditor.tsx')).DataEditor }));

export function DataButton() {
  const [isOpen, setOpen] = useState(false);
  const schema = useWorkspace((workspace) => workspace.schema);
  return (
    <>
      <Button
        size="small"
        icon={Table2}
        isDisabled={!schema}
        tooltip="View, edit and import rows"
        onPress={() => setOpen(true)}
      >
        Data
      </Button>
      {isOpen && schema && (
        <Dialog title="Data" size="page" onClose={() => setOpen(false)}>
          <DataEditor schema={schema} />
        </Dialog>
      )}
    </>
  );
}
