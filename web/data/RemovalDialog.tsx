import type { Salvage } from '../../core/data/repair.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { SentenceList } from '../ui/SentenceList.tsx';

interface RemovalDialogProps {
  readonly label: string;
  readonly removal: Salvage;
  readonly onConfirm: (removal: Salvage) => void;
  readonly onClose: () => void;
}

export function RemovalDialog({ label, removal, onConfirm, onClose }: RemovalDialogProps) {
  const footer = (
    <>
      <Button onPress={onClose}>Cancel</Button>
      <Button variant="danger" onPress={() => onConfirm(removal)}>
        {label}
      </Button>
    </>
  );
  return (
    <Dialog title="Other rows depend on this" size="small" role="alertdialog" onClose={onClose} footer={footer}>
      <SentenceList items={removal.losses} />
    </Dialog>
  );
}
