import { Table2 } from 'lucide-react';
import { lazy } from 'react';
import { create } from 'zustand';
import { useWorkspace } from '../store/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';

const DataEditor = lazy(async () => ({ default: (await import('./DataEditor.tsx')).DataEditor }));

const useIsOpen = create(() => false);

export function DataButton() {
  const hasSchema = useWorkspace(({ schema }) => schema !== undefined);
  return (
    <Button
      size="small"
      icon={Table2}
      isDisabled={!hasSchema}
      tooltip="View, edit and import rows"
      onPress={() => useIsOpen.setState(true)}
    >
      Data
    </Button>
  );
}

/** Apart from its button, so that it stays open when the panes are laid out anew. */
export function DataDialog() {
  const isOpen = useIsOpen();
  const schema = useWorkspace((workspace) => workspace.schema);
  if (!isOpen || !schema) return null;
  return (
    <Dialog title="Data" size="page" onClose={() => useIsOpen.setState(false)}>
      <DataEditor schema={schema} />
    </Dialog>
  );
}
