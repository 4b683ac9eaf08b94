import { create } from 'zustand';
import { useRoute } from '../store/route.ts';
import { getWorkspace } from '../store/workspace.ts';
import { notify } from '../ui/Notices.tsx';
import { copyText } from '../ui/transfer.ts';
import { saveAsFile } from '../workspace/files.ts';
import { MAX_LINK_LENGTH, pack } from '../workspace/format/link.ts';
import { type DemoLook, elementOf, iframeOf, linkOf, markdownOf } from './snippets.ts';

export const FORMS = { link: 'Link', markdown: 'Markdown', element: 'Embed snippet', iframe: 'Iframe' } as const;
export type Form = keyof typeof FORMS;

export const TOO_LARGE = {
  title: 'This workspace is too large for a link',
  description: `A link holds up to ${MAX_LINK_LENGTH.toLocaleString('en')} characters. Send a file instead, which opens under Workspaces.`,
};

/** The form that the dialog shows, while it is open. */
export const useShareDialog = create<{ readonly form?: Form }>(() => ({}));

export function showShareDialog(form: Form | undefined): void {
  useShareDialog.setState({ form });
}

/** The work at hand in one of the forms, or undefined if it is too large for that form. */
export async function textOf(form: Form, look: DemoLook = {}): Promise<string | undefined> {
  const workspace = getWorkspace();
  const site = new URL('.', location.href).href;
  const { view } = useRoute.getState();
  // A lesson or a page of the reference is shared by its own address.
  if (form === 'link' && view !== 'query' && view !== 'lab') return location.href;
  if (form === 'element') return elementOf(site, workspace, look);
  const packed = await pack(form === 'iframe' ? { ...workspace, script: '', schemaDraft: undefined } : workspace);
  if (packed === undefined) return undefined;
  if (form === 'iframe') return iframeOf(site, packed, workspace.query, look);
  const link = linkOf(site, packed, view === 'lab' ? view : 'query');
  if (form === 'link') return link;
  return view === 'lab' ? markdownOf(workspace.script, 'java', link) : markdownOf(workspace.query, 'sql', link);
}

/** Where the browser refuses, the dialog shows the text, to be copied by hand. */
export async function copy(form: Form): Promise<void> {
  const text = await textOf(form);
  if (text === undefined) {
    notify({ tone: 'warning', ...TOO_LARGE, actions: [{ label: 'Save as a file', run: () => saveAsFile() }] });
  } else if (!(await copyText(text, FORMS[form]))) {
    showShareDialog(form);
  }
}
