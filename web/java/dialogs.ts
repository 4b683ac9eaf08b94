import { create } from 'zustand';
import type { PickedFile } from './import/files.ts';

/** What has been given to the import so far. */
export interface ImportDraft {
  readonly files: readonly PickedFile[];
  readonly pasted: string;
  /** The dropped folders that are still being searched. */
  readonly searches: number;
  /** Whether the last drop or pick held nothing to import. */
  readonly foundNothing: boolean;
}

interface Dialogs {
  /** Set while the import dialog is open. */
  readonly draft: ImportDraft | undefined;
  readonly isExporting: boolean;
}

const EMPTY_DRAFT: ImportDraft = { files: [], pasted: '', searches: 0, foundNothing: false };

export const useJavaDialogs = create<Dialogs>(() => ({ draft: undefined, isExporting: false }));

/** Opens the import dialog if it is closed. */
export function editDraft(changes: Partial<ImportDraft> = {}): void {
  useJavaDialogs.setState(({ draft = EMPTY_DRAFT }) => ({ draft: { ...draft, ...changes }, isExporting: false }));
}

export function closeDialogs(): void {
  useJavaDialogs.setState({ draft: undefined, isExporting: false });
}

/** Adds files to those given before. One with the same path takes the place of the earlier. */
export async function addFiles(search: Promise<readonly PickedFile[]> | readonly PickedFile[]): Promise<void> {
  editDraft({ searches: (useJavaDialogs.getState().draft?.searches ?? 0) + 1 });
  const found = await search;
  const { draft } = useJavaDialogs.getState();
  // The dialog was closed meanwhile.
  if (!draft?.searches) return;
  const byPath = new Map([...draft.files, ...found].map((picked) => [picked.path, picked]));
  editDraft({ files: [...byPath.values()], searches: draft.searches - 1, foundNothing: found.length === 0 });
}
