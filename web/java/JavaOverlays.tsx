import { FileInput } from 'lucide-react';
import { lazy, useEffect, useState } from 'react';
import { useWorkspace } from '../store/workspace.ts';
import { notify } from '../ui/Notices.tsx';
import { addFiles, useJavaDialogs } from './dialogs.ts';
import { droppedFiles } from './import/files.ts';
import styles from './Java.module.css';

const ImportDialog = lazy(() => import('./import/ImportDialog.tsx'));
const ExportDialog = lazy(() => import('./ExportDialog.tsx'));

export function JavaOverlays() {
  const { draft, isExporting } = useJavaDialogs();
  const schema = useWorkspace((workspace) => workspace.schema);
  const isDragging = usePageDrop();
  return (
    <>
      {draft && <ImportDialog draft={draft} />}
      {isExporting && schema && <ExportDialog schema={schema} />}
      {isDragging && (
        <div className={styles.dropTarget}>
          <span>
            <FileInput size={18} aria-hidden /> Drop Java files, a project folder or a saved workspace
          </span>
        </div>
      )}
    </>
  );
}

/** Takes the files that are dropped anywhere on the page, unless a drop zone of another kind has taken them. */
function usePageDrop(): boolean {
  const [isDragging, setDragging] = useState(false);

  useEffect(() => {
    const holdsFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') && !event.defaultPrevented;
    const onDragOver = (event: DragEvent) => {
      if (!holdsFiles(event)) return;
      event.preventDefault();
      setDragging(true);
    };
    const onDrop = (event: DragEvent) => {
      if (!event.dataTransfer || !holdsFiles(event)) return;
      // Otherwise the browser would leave the page to show the file.
      event.preventDefault();
      const search = droppedFiles(event.dataTransfer);
      if (search) void addFiles(search);
      else
        notify({
          title: 'Nothing to import',
          description: 'Drop .java files, a folder, a ZIP archive or a saved workspace.',
        });
    };
    const hide = () => setDragging(false);
    const listening = new AbortController();
    const { signal } = listening;
    // Where the element under the pointer has just changed, this event alone decides whether the page takes the drop.
    addEventListener('dragenter', (event) => holdsFiles(event) && event.preventDefault(), { signal });
    addEventListener('dragover', onDragOver, { signal });
    addEventListener('drop', onDrop, { signal });
    addEventListener('drop', hide, { signal, capture: true });
    addEventListener('dragleave', (event) => event.relatedTarget ?? hide(), { signal, capture: true });
    return () => listening.abort();
  }, []);

  return isDragging;
}
