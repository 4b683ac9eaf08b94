import { notify } from './Notices.tsx';

/** Long enough for any browser to have started reading the file. */
const DOWNLOAD_LIFETIME_MS = 60_000;

export function download(fileName: string, content: BlobPart, type = 'text/plain'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFETIME_MS);
}

/** Copies a text and says so: "Link copied". Where the browser refuses, it offers the text as a file instead. */
export async function copyText(text: string, what: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyByCommand(text)) {
      notify({
        tone: 'error',
        title: 'The browser did not allow copying',
        actions: [{ label: 'Download instead', run: () => download(`${what}.txt`, text) }],
      });
      return false;
    }
  }
  notify({ tone: 'success', title: `${what} copied` });
  return true;
}

/** The clipboard API needs HTTPS and, in a frame, permission. The old command needs neither. */
function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('copy', supply, true);
  const copied = document.execCommand('copy');
  removeEventListener('copy', supply, true);
  return copied;
}
