import { lazy, Suspense } from 'react';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { SentenceList } from '../ui/SentenceList.tsx';
import { closeOverlay, type Overlay, useSchemaView } from './view.ts';

const EditDialog = lazy(() => import('./dialogs/EditDialog.tsx'));
const Diagram = lazy(() => import('./diagram/Diagram.tsx'));
const JsonView = lazy(() => import('./json/JsonView.tsx'));

export function Overlays() {
  const overlay = useSchemaView((view) => view.overlay);
  return (
    <>
      <Suspense>{overlay && <OverlayDialog overlay={overlay} />}</Suspense>
      <LossQuestion />
    </>
  );
}

function OverlayDialog({ overlay }: { readonly overlay: Overlay }) {
  if (overlay.kind !== 'diagram' && overlay.kind !== 'json') return <EditDialog overlay={overlay} />;
  return (
    <Dialog title={overlay.kind === 'json' ? 'Schema as JSON' : 'Diagram'} size="page" onClose={closeOverlay}>
      {overlay.kind === 'json' ? <JsonView /> : <Diagram />}
    </Dialog>
  );
}

function LossQuestion() {
  const question = useSchemaView((view) => view.question);
  if (!question) return null;
  const { label, losses, answer } = question;
  const buttons = (
    <>
      <Button autoFocus onPress={() => answer(false)}>
        Cancel
      </Button>
      <Button variant="danger" onPress={() => answer(true)}>
        Change the data
      </Button>
    </>
  );
  return (
    <Dialog
      title="Some data no longer fits"
      role="alertdialog"
      size="small"
      onClose={() => answer(false)}
      footer={buttons}
    >
      <p>If you {label}:</p>
      <SentenceList items={losses} />
      <p>The rest of the data is kept, and you can undo this.</p>
    </Dialog>
  );
}
