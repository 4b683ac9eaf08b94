import { Download, FileInput } from 'lucide-react';
import { catalogOf } from '../../core/schema/catalog.ts';
import { useWorkspace } from '../store/workspace.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { editDraft, useJavaDialogs } from './dialogs.ts';

export function JavaActions() {
  const hasTypes = useWorkspace(({ schema }) => schema !== undefined && catalogOf(schema).entries.length > 0);
  return (
    <>
      <Button size="small" icon={FileInput} tooltip="Import Java entities and queries" onPress={() => editDraft()}>
        Import
      </Button>
      <IconButton
        size="small"
        variant="secondary"
        icon={Download}
        label="Export as Java"
        isDisabled={!hasTypes}
        onPress={() => useJavaDialogs.setState({ isExporting: true })}
      />
    </>
  );
}
