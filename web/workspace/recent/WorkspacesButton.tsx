import { FolderOpen, TriangleAlert } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { create } from 'zustand';
import { IconButton } from '../../ui/Button.tsx';
import { useStorageTrouble } from '../storage/browser.ts';

export const WORKSPACES_KEYS = 'Mod+O';

const WorkspacesDialog = lazy(() => import('./WorkspacesDialog.tsx'));

const useIsOpen = create(() => false);

export function showWorkspaces(): void {
  useIsOpen.setState(true);
}

/** It shows that nothing is being saved even after the notice has been dismissed. */
export function WorkspacesButton() {
  const isOpen = useIsOpen();
  const hasTrouble = useStorageTrouble(({ trouble }) => trouble !== undefined);
  return (
    <>
      <IconButton
        icon={hasTrouble ? TriangleAlert : FolderOpen}
        label={hasTrouble ? 'Workspaces (not saved)' : 'Workspaces'}
        shortcut={WORKSPACES_KEYS}
        style={hasTrouble ? { color: 'var(--warning)' } : undefined}
        onPress={showWorkspaces}
      />
      <Suspense>{isOpen && <WorkspacesDialog onClose={() => useIsOpen.setState(false)} />}</Suspense>
    </>
  );
}
