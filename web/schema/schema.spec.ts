import { companySchema } from '../../core/samples/company.ts';
import { printSchema } from '../../core/schema/print.ts';
import { largeSchema } from '../../core/schema/testing.ts';
import { expect, test } from '../testing/fixtures.ts';

const COMPANY = printSchema(companySchema);

const row = ({ schema }, name) => schema.getByRole('row', { name: new RegExp(`^${name}(,|$)`) });
const button = (within, name) => within.getByRole('button', { name, exact: true });
const show = ({ schema }, mode) => schema.getByRole('radio', { name: mode }).click();

/** Fills in the open dialog, by the labels of its fields, and submits it. */
async function submit(page, fields) {
  const dialog = page.getByRole('dialog');
  for (const [name, value] of Object.entries(fields)) {
    const field = dialog
      .getByRole('textbox', { name, exact: true })
      .or(dialog.getByRole('combobox', { name, exact: true }));
    await field.fill(value);
    await field.press('Tab');
  }
  await dialog.getByRole('button', { name: /^(Add|Save)$/ }).click();
}

async function add(playground, kind, fields) {
  await button(playground.schema, 'Add').click();
  await playground.page.getByRole('menuitem', { name: kind, exact: true }).click();
  await submit(playground.page, fields);
}

async function chooseModel(page, name) {
  await page.getByRole('button', { name: /Model$/ }).click();
  await page.getByRole('option', { name }).click();
}

test.beforeEach(({ playground }) => playground.open());

test('problems follow an edit, its undo and its redo', async ({ playground, page }) => {
  await playground.setQuery('SELECT e.nickname FROM Employee e');
  await expect(playground.problems).toContainText('nickname');

  await row(playground, 'Add attribute').click();
  await submit(page, { Name: 'salary' });
  await expect(page.getByRole('dialog')).toContainText('already taken');
  await playground.expectAccessible();
  await submit(page, { Name: 'nickname' });
  await expect(row(playground, 'nickname')).toBeFocused();
  await expect(playground.problems).not.toContainText('nickname');

  await page.keyboard.press('ControlOrMeta+Z');
  await expect(playground.problems).toContainText('nickname');
  await button(playground.schema, 'Redo schema edit').click();
  await expect(playground.problems).not.toContainText('nickname');
  await playground.expectAccessible();
});

test('a rename reaches the query, and undo keeps what was typed since', async ({ playground, page }) => {
  await playground.setQuery('SELECT e.name, e.department.name FROM Employee e');
  await row(playground, 'name').click();
  await submit(page, { Name: 'fullName' });
  await playground.expectQuery('SELECT e.fullName, e.department.name FROM Employee e');

  await row(playground, 'Employee').press('F2');
  await submit(page, { Name: 'Person' });
  await playground.expectQuery('SELECT e.fullName, e.department.name FROM Person e');
  await expect(row(playground, 'manager')).toContainText('Person');

  await playground.setQuery('SELECT p.fullName FROM Person p');
  await button(playground.schema, 'Undo schema edit').click();
  await playground.expectQuery('SELECT p.fullName FROM Employee p');
  await button(playground.schema, 'Undo schema edit').click();
  await playground.expectQuery('SELECT p.name FROM Employee p');
  await expect(page.getByRole('button', { name: /Model$/ })).toHaveText('Company');
});

test('data is dropped only after a question', async ({ playground, page }) => {
  await row(playground, 'department').press('Delete');
  const question = page.getByRole('alertdialog', { name: 'Some data no longer fits' });
  await expect(question).toContainText('Employee.department');
  await button(question, 'Cancel').click();
  await expect(row(playground, 'department')).toBeVisible();

  await row(playground, 'department').press('Delete');
  await button(question, 'Change the data').click();
  await expect(page.getByText('With it went Department.employees.')).toBeVisible();
  await expect(playground.problems).toContainText('department');
  await button(page, 'Undo').click();
  await expect(row(playground, 'department')).toBeVisible();
});

test('a model is built from nothing, and survives a visit to a sample', async ({ playground, page }) => {
  await chooseModel(page, 'New model');
  await playground.setQuery('SELECT initial(a.keeper.id) FROM Keeper k JOIN k.animals a');
  await add(playground, 'Entity', { Name: 'Keeper' });
  await add(playground, 'Entity', { Name: 'Animal' });
  await row(playground, 'Add attribute').last().click();
  await submit(page, { Name: 'keeper', Type: 'Keeper', 'Other side': 'animals' });
  await expect(row(playground, 'animals')).toContainText('List<Animal>');
  await expect(playground.problems).toContainText('initial');
  await add(playground, 'Database function', { Name: 'initial', Parameters: 'Long' });
  await expect(playground.problems).toContainText('No problems');

  await chooseModel(page, 'Bookshop');
  await expect(row(playground, 'Book')).toBeVisible();
  await chooseModel(page, 'Your model');
  await expect(row(playground, 'Keeper')).toBeVisible();
});

test('broken JSON is pointed at, and both it and the last good schema are kept', async ({ playground, page }) => {
  await show(playground, 'JSON');
  await playground.setText(playground.schema, '{\n  "version": 1\n  "entities": []\n}');
  await expect(playground.schema).toContainText('A comma is missing before this. Line 3, column 3');
  await expect(playground.problems).toContainText('No problems');
  await playground.expectAccessible();

  await page.reload();
  await expect(row(playground, 'Employee')).toBeVisible();
  await button(playground.schema, 'Show the JSON').click();
  await expect(playground.schema).toContainText('Line 3, column 3');
  await button(playground.schema, 'Revert').click();
  await expect(playground.schema).toContainText('com.example.company');
});

test('the JSON and the form are kept in step', async ({ playground }) => {
  await playground.setQuery('SELECT e.age FROM Employee e JOIN e.department d');
  await show(playground, 'JSON');
  await playground.setText(playground.schema, COMPANY.replace('"age"', '"years"'));
  await playground.expectQuery('SELECT e.years FROM Employee e JOIN e.department d');

  await playground.setText(
    playground.schema,
    COMPANY.replace('"age"', '"years"').replace('"name": "department"', '"name": "unit"'),
  );
  await button(playground.schema, 'Rename everywhere').click();
  await playground.expectQuery('SELECT e.years FROM Employee e JOIN e.unit d');
  await show(playground, 'Form');
  await expect(row(playground, 'unit')).toBeVisible();

  await show(playground, 'JSON');
  await playground.setText(playground.schema, '{ "version": 1, "entities": [] }');
  await expect(playground.schema).toContainText('Employee loses 14 rows');
  await button(playground.schema, 'Apply and change the data').click();
  await expect(playground.problems).toContainText('Employee');
});

test('the diagram marks the entities of the query, and leads to the form', async ({ playground, page }) => {
  await playground.setQuery('SELECT p.leader.name FROM Project p');
  await button(playground.schema, 'Diagram').click();
  const diagram = page.getByRole('dialog', { name: 'Diagram' });
  await expect(diagram.locator('[data-used]').getByRole('button')).toHaveText(['Employee', 'Project']);
  await playground.expectAccessible();
  await button(diagram, 'Department').click();
  await expect(row(playground, 'Department')).toBeFocused();
});

test('500 entities can be filtered and drawn', async ({ playground, page }) => {
  await chooseModel(page, 'New model');
  await playground.setQuery('SELECT e FROM Entity499 e');
  await show(playground, 'JSON');
  const buffer = Buffer.from(`\uFEFF${printSchema(largeSchema(500))}`, 'utf16le');
  await playground.schema
    .locator('input[accept=".json"]')
    .setInputFiles({ name: 'schema.json', mimeType: 'application/json', buffer });
  await expect(playground.problems).toContainText('No problems');

  await show(playground, 'Form');
  await expect(row(playground, 'Entity0')).toBeVisible();
  expect(await playground.schema.getByRole('row').count()).toBeLessThan(100);
  await playground.schema.getByRole('searchbox').fill('y499');
  await expect(playground.schema.getByRole('row')).toHaveText(['Entity499']);
  await row(playground, 'Entity499').click();
  await row(playground, 'field0').click();
  await submit(page, { Name: 'title' });
  await expect(row(playground, 'title')).toBeFocused();
  await expect(playground.schema.getByRole('searchbox')).toHaveValue('y499');

  await button(playground.schema, 'Diagram').click();
  await expect(page.getByText('3 of 500 shown')).toBeVisible();
  await page.getByRole('radio', { name: 'All entities' }).click();
  await expect(page.getByText('500 of 500 shown')).toBeVisible();
});

test('keys move through the types, also to those out of view, and the focus outlasts a removal', async ({
  playground,
  page,
}) => {
  const expectAfter = async (key, name) => {
    await page.keyboard.press(key);
    await expect(row(playground, name)).toBeFocused();
    await expect(row(playground, name)).toBeInViewport();
  };
  await button(playground.schema, 'Add').focus();
  await expectAfter('Tab', 'Employee');
  await expectAfter('ArrowRight', 'id');
  await expectAfter('s', 'salary');
  await expectAfter('ArrowLeft', 'Employee');
  await expectAfter('ArrowLeft', 'Employee');
  await expectAfter('ArrowDown', 'Department');
  await expectAfter('Enter', 'Department');
  await expectAfter('b', 'budget');
  await expectAfter('Home', 'Employee');
  await expectAfter('ArrowRight', 'Employee');

  await expectAfter('End', 'EmployeeSummary');
  await expectAfter('Delete', companySchema.enums.at(-1).name);
  await playground.expectAccessible();
});
