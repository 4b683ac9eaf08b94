import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DEFAULT_SAMPLE } from '../../core/samples/index.ts';
import { expect, test } from '../testing/fixtures.ts';

const INVOICE = `package billing;
@Entity
@NamedQuery(name = "Invoice.large", query = "SELECT i FROM Invoice i WHERE i.größe > 5")
public class Invoice { @Id Long id; int größe; @ManyToOne Client client; }`;

const REPOSITORY = `package billing;
interface Invoices extends JpaRepository<Invoice, Long> {
  @Query("FROM Invoice i " + "WHERE i.client.nmae LIKE %:name%") List<Invoice> byClient(String name);
  @Query(value = "SELECT * FROM invoice", nativeQuery = true) List<Invoice> raw();
}`;

const CLIENT = 'package billing; @Entity public class Client { @Id Long id; String name; }';

/** Writes files and folders, and drops the topmost ones on the editor as the system would. */
async function drop(page, files) {
  const root = test.info().outputPath('dropped');
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  const tops = new Set(Object.keys(files).map((name) => join(root, name.split('/')[0])));
  const data = { items: [], files: [...tops], dragOperationsMask: 1 };
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 600, y: 150, data });
}

const dialogOf = (page) => page.getByRole('dialog', { name: 'Import Java' });
const submit = (page) => dialogOf(page).getByRole('button', { name: 'Import', exact: true }).click();

test.beforeEach(({ playground }) => playground.open());

test('a dropped project is imported and checked, and a click opens one of its queries', async ({
  playground,
  page,
}) => {
  await drop(page, {
    'app/src/main/java/Invoice.java': Buffer.from(`\uFEFF${INVOICE.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'app/src/main/java/build/Invoices.java': REPOSITORY,
    'app/src/main/java/Client.java': CLIENT,
    'app/src/test/java/Fake.java': '@Entity class Fake {}',
    'app/target/Generated.java': '@Entity class Generated {}',
  });
  await expect(dialogOf(page)).toContainText('Found 2 entities and 3 queries.');
  await playground.expectAccessible();
  await submit(page);

  await expect(playground.schema).toContainText('Invoice');
  await expect(playground.schema).not.toContainText('Employee');
  await expect(playground.tree).toContainText('1 error · 1 valid · 1 set aside');
  const first = playground.tree.getByRole('option').first();
  await expect(first).toContainText(/Invoices.byClient.*nmae.*Invoices.java:3/);
  await first.click();
  await playground.expectQuery('FROM Invoice i WHERE i.client.nmae LIKE %:name%');
  await expect(playground.problems).toContainText('nmae');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await playground.expectQuery(/^SELECT i FROM Invoice/);
  await playground.expectAccessible();

  await playground.schema.getByRole('button', { name: 'Undo schema edit' }).click();
  await expect(playground.schema).toContainText('Employee');
  await expect(page.getByRole('tab', { name: /^Project/ })).toBeHidden();
});

test('a note names a missing file, and merging it in renews the verdicts', async ({ playground, page }) => {
  await drop(page, { 'Invoice.java': Buffer.from(INVOICE, 'latin1'), 'Invoices.java': REPOSITORY });
  await expect(dialogOf(page).getByRole('list', { name: 'Notes' })).toContainText('Add Client.java');
  await submit(page);
  await expect(playground.tree).toContainText('2 valid');

  await playground.schema.getByRole('button', { name: 'Import', exact: true }).click();
  await dialogOf(page).getByRole('textbox').fill(CLIENT);
  await expect(dialogOf(page).getByRole('radio', { name: 'Merge' })).toBeChecked();
  await submit(page);
  await expect(playground.tree).toContainText('1 error · 1 valid');

  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  await expect(playground.tree).toContainText('2 valid');

  await page.reload();
  await page.getByRole('tab', { name: /^Project/ }).click();
  await expect(playground.tree).toContainText('2 valid');
});

test('pasted Java becomes its query, and one undo gives it back', async ({ playground, page }) => {
  const java = '@Query("SELECT e " +\n  "FROM Employee e")';
  await playground.setQuery(java);
  await playground.expectQuery('SELECT e FROM Employee e');
  await page.keyboard.press('ControlOrMeta+Z');
  await playground.expectQuery(java);
});

test('a class pasted into the editor is offered to the import', async ({ playground, page }) => {
  const query = await playground.query();
  await playground.setQuery(CLIENT);
  await page.getByRole('button', { name: 'Import it instead' }).click();
  await expect(dialogOf(page)).toContainText('Found 1 entity.');
  await page.keyboard.press('Escape');
  await playground.expectQuery(query);
});

test('a query is copied as Java', async ({ playground, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await playground.setQuery('SELECT e FROM Employee e');
  await page.getByRole('button', { name: 'Copy as Java' }).click();
  await page.getByRole('menuitem', { name: '@Query' }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe('@Query("SELECT e FROM Employee e")');
});

test('the exported archive imports again', async ({ playground, page }) => {
  await playground.schema.getByRole('button', { name: 'Export as Java' }).click();
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download all as ZIP' }).click();
  const archive = readFileSync(await (await downloading).path());
  await playground.expectAccessible();
  await page.keyboard.press('Escape');

  await drop(page, { 'entities.zip': archive });
  await expect(dialogOf(page)).toContainText(`Found ${DEFAULT_SAMPLE.schema.entities.length} entities`);
  await expect(dialogOf(page).getByRole('list', { name: 'Notes' })).toBeHidden();
});

async function importPasted(playground, text) {
  await playground.schema.getByRole('button', { name: 'Import', exact: true }).click();
  await dialogOf(playground.page).getByRole('textbox').fill(text);
}

test('an example gives way to a query on the imported entities, and a query of the user’s stays', async ({
  playground,
  page,
}) => {
  const example = await playground.query();
  await importPasted(playground, CLIENT);
  await submit(page);
  await playground.expectQuery('SELECT c\nFROM Client c');
  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  await playground.expectQuery(example);

  await playground.setQuery('SELECT c.name FROM Client c');
  await importPasted(playground, CLIENT);
  await submit(page);
  await expect(playground.schema).toContainText('Client');
  await playground.expectQuery('SELECT c.name FROM Client c');
});

test('pasted entities outlast a click beside the dialog, and an import that is called off', async ({
  playground,
  page,
}) => {
  await importPasted(playground, INVOICE);
  await submit(page);
  await playground.results.getByRole('button', { name: 'Generate rows' }).click();
  await expect(page.getByText('Generated 10 rows')).toBeVisible();

  await importPasted(playground, CLIENT);
  await page.mouse.click(5, 300);
  await dialogOf(page).getByRole('radio', { name: 'Replace' }).click();
  await submit(page);
  await page
    .getByRole('alertdialog', { name: 'Some data no longer fits' })
    .getByRole('button', { name: 'Cancel' })
    .click();
  await expect(dialogOf(page).getByRole('textbox')).toHaveValue(CLIENT);
});

test('a notice does not cover the buttons of a dialog', async ({ playground, page }) => {
  await importPasted(playground, CLIENT);
  await submit(page);
  await playground.schema.getByRole('button', { name: 'Export as Java' }).click();
  const button = await page.getByRole('button', { name: 'Download all as ZIP' }).boundingBox();
  const notice = await page.getByRole('alertdialog', { name: 'Java imported' }).boundingBox();
  expect(notice.y + notice.height).toBeLessThan(button.y);
});

test('files are accepted as soon as they enter an element', async ({ playground }) => {
  const isAccepted = await playground.problems.evaluate((element) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([''], 'Client.java'));
    return !element.dispatchEvent(new DragEvent('dragenter', { dataTransfer, bubbles: true, cancelable: true }));
  });
  expect(isAccepted).toBe(true);
});
