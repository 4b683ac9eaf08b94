import { readFile } from 'node:fs/promises';
import type { BrowserContext, Locator, Page } from '@playwright/test';

/** Starting PostgreSQL takes seconds of processor time, so tests that run nothing leave its download hanging. */
export async function withoutDatabase({ context }: { readonly context: BrowserContext }): Promise<void> {
  await context.route('**/pglite*', () => {});
}

/** Opens the dialog. */
export async function workspacesOf(page: Page): Promise<Locator> {
  await page.getByRole('button', { name: /^Workspaces/ }).click();
  return page.getByRole('dialog', { name: 'Workspaces' });
}

export async function openFile(page: Page, name: string, content: string | Buffer): Promise<void> {
  const dialog = await workspacesOf(page);
  const chooser = page.waitForEvent('filechooser');
  await dialog.getByRole('button', { name: 'Open a file' }).click();
  await (await chooser).setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) });
}

/** The text of the file that pressing a button downloads. */
export async function downloadFrom(button: Locator): Promise<string> {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return readFile(await download.path(), 'utf8');
}

export async function openExample(page: Page, index: number): Promise<void> {
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('menuitem').nth(index).click();
}

/** A workspace with a model of its own, and rows that hardly compress. */
export function fleetOf(size: number) {
  const attributes = [
    { name: 'id', type: 'Long', id: true },
    { name: 'name', type: 'String' },
  ];
  const ships = Array.from({ length: size }, (_, id) => ({ id, name: `Ship ${Math.sin(id)}`.padEnd(100, '.') }));
  const schema = { version: 1, entities: [{ name: 'Ship', attributes }] };
  return { version: 1, query: 'SELECT COUNT(s) FROM Ship s', schema, data: { Ship: ships } };
}
