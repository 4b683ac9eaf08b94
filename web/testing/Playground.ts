import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';

/** The page as a user meets it. */
export class Playground {
  readonly editor: Locator;
  readonly tree: Locator;
  readonly problems: Locator;
  readonly schema: Locator;
  readonly results: Locator;

  constructor(readonly page: Page) {
    this.editor = this.region('Query editor');
    this.tree = this.region('Syntax tree');
    this.problems = this.region('Problems');
    this.schema = this.region('Schema');
    this.results = this.region('Results');
  }

  region(name: string): Locator {
    return this.page.getByRole('region', { name, exact: true });
  }

  /** Opens the query view and waits for Monaco, or opens another address such as `#/learn`. */
  async open(address = ''): Promise<void> {
    await this.page.goto(`./${address}`);
    await (address ? this.page.getByRole('main') : this.editor.locator('.view-lines')).waitFor();
  }

  /** Replaces the text of the editor inside an element as a paste would, so that no bracket closes itself. */
  async setText(within: Locator, text: string): Promise<void> {
    await within.locator('.view-lines').waitFor();
    const input = within.locator('.monaco-editor').getByRole('textbox').first();
    await input.focus();
    await this.page.keyboard.press('ControlOrMeta+A');
    if (!text) return this.page.keyboard.press('Delete');
    await input.evaluate((element, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  /** The lines that the editor inside an element has in view. */
  textOf(within: Locator): Promise<string> {
    return within.locator('.view-lines').evaluate((view) => {
      const top = (element: HTMLElement) => Number.parseFloat(element.style.top);
      const numbers = view.closest('.monaco-editor')?.querySelectorAll<HTMLElement>('.line-numbers') ?? [];
      const starts = new Set([...numbers].flatMap(({ parentElement }) => (parentElement ? top(parentElement) : [])));
      const rows = [...view.querySelectorAll<HTMLElement>('.view-line')].sort((a, b) => top(a) - top(b));
      // A row without a number continues a wrapped line, and text that Monaco injects is an inlay hint.
      const lines = rows.map((row, index) => {
        const pieces = [...row.querySelectorAll('span > span:not([class*="dyn-rule"])')];
        const startsLine = index > 0 && (starts.size === 0 || starts.has(top(row)));
        return (startsLine ? '\n' : '') + pieces.map((piece) => piece.textContent).join('');
      });
      return lines.join('').replaceAll('\u00a0', ' ');
    });
  }

  setQuery(text: string): Promise<void> {
    return this.setText(this.editor, text);
  }

  query(): Promise<string> {
    return this.textOf(this.editor);
  }

  async expectQuery(expected: string | RegExp): Promise<void> {
    const query = expect.poll(() => this.query());
    await (typeof expected === 'string' ? query.toBe(expected) : query.toMatch(expected));
  }

  /** Fails on any serious or critical violation that axe finds in the page as it stands. */
  async expectAccessible(): Promise<void> {
    const { violations } = await new AxeBuilder({ page: this.page }).options({ resultTypes: ['violations'] }).analyze();
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
    expect(serious).toEqual([]);
  }
}
