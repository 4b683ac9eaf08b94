import { beforeEach, expect, test, vi } from 'vitest';
import { companyData, companySchema } from '../../core/samples/company.ts';
import { removeAttribute } from '../../core/schema/edit.ts';
import { largeSchema } from '../../core/schema/testing.ts';
import { editWorkspace, getWorkspace, openWorkspace } from '../store/workspace.ts';
import { notify } from '../ui/Notices.tsx';
import { changeSchema, editSchema, travel } from './actions.ts';
import { useSchemaView } from './view.ts';

// The real service, called here instead of in a worker.
vi.mock('../workers/client.ts', async () => {
  const service = await import('./service.ts');
  const { contextOf } = await import('../workers/context.ts');
  const call =
    (options, name) =>
    async (...args) =>
      structuredClone(await service[name](contextOf(options), ...args));
  return { languageService: () => (options) => new Proxy({}, { get: (_, name) => call(options, name) }) };
});
vi.mock('../ui/Notices.tsx', () => ({ notify: vi.fn() }));
vi.mock('../store/layout.ts', () => ({ showPane: vi.fn() }));

const rename = (rename) => editSchema({ label: 'rename', renames: [rename], change: (schema) => schema });
const removeAge = () => editSchema({ label: 'remove', change: (schema) => removeAttribute(schema, 'Employee', 'age') });

async function answer(agrees) {
  const question = await vi.waitUntil(() => useSchemaView.getState().question, { timeout: 20_000 });
  question.answer(agrees);
  return question.losses;
}

beforeEach(() => openWorkspace({}));

test('a rename reaches the query, the named queries and the data, and undo restores the very same', async () => {
  editWorkspace({ query: 'SELECT e.status FROM Employee e' });
  const before = getWorkspace();
  await rename({ kind: 'attribute', owner: 'Employee', name: 'status', to: 'state' });
  const after = getWorkspace();
  expect(after.query).toBe('SELECT e.state FROM Employee e');
  expect(after.schema.entities[0].namedQueries[0].query).toContain('e.state = :status');
  expect(after.data.Employee[0].state).toBe('ACTIVE');

  await travel('undo');
  expect(getWorkspace()).toEqual(before);
  expect(getWorkspace().data).toBe(companyData);
  await travel('redo');
  expect(getWorkspace()).toEqual(after);
});

test('parameters follow a renamed constant or entity, and only they', async () => {
  editWorkspace({
    query: 'SELECT e FROM Employee e WHERE e.status IN :states AND e.name = :name AND e.manager = :boss',
    parameters: { states: ['ACTIVE', 'RETIRED'], name: 'ACTIVE', boss: { entity: 'Employee', id: 1 } },
  });
  await rename({ kind: 'constant', owner: 'Status', name: 'ACTIVE', to: 'WORKING' });
  await rename({ kind: 'type', name: 'Employee', to: 'Person' });
  expect(getWorkspace().parameters).toEqual({
    states: ['WORKING', 'RETIRED'],
    name: 'ACTIVE',
    boss: { entity: 'Person', id: 1 },
  });
});

test('undo carries back data that was edited since', async () => {
  await rename({ kind: 'type', name: 'Department', to: 'Unit' });
  const { data } = getWorkspace();
  editWorkspace({ data: { ...data, Unit: [...data.Unit, { id: 60, name: 'New' }] } });
  await travel('undo');
  expect(getWorkspace().data.Department.at(-1)).toEqual({ id: 60, name: 'New' });
});

test('what is typed while an edit waits is not lost', async () => {
  const edit = rename({ kind: 'type', name: 'Project', to: 'Job' });
  await Promise.resolve();
  editWorkspace({ query: 'SELECT p FROM Project p' });
  await edit;
  expect(getWorkspace().query).toBe('SELECT p FROM Job p');
});

test('data is dropped only with consent', async () => {
  const [applied, losses] = await Promise.all([removeAge(), answer(false)]);
  expect([applied, losses]).toEqual([false, [expect.stringContaining('Employee.age')]]);
  expect(getWorkspace().schema).toBe(companySchema);
  await Promise.all([removeAge(), answer(true)]);
  expect(getWorkspace().data.Employee[0]).not.toHaveProperty('age');
});

test('a schema that replaces a sample asks nothing, and undo brings the sample back', async () => {
  await changeSchema('import', largeSchema(2), { replaces: true });
  expect(getWorkspace()).toMatchObject({ model: undefined, data: {} });
  await travel('undo');
  expect(getWorkspace().model).toBe('company');
  expect(getWorkspace().data).toBe(companyData);
});

test('a schema that could not be opened again is refused', async () => {
  expect(await changeSchema('import', largeSchema(5_001))).toBe(false);
  expect(notify).toHaveBeenCalledWith(
    expect.objectContaining({ description: expect.stringContaining('at most 5000') }),
  );
  expect(getWorkspace().schema).toBe(companySchema);
});

test('undo does not reach into another model', async () => {
  await rename({ kind: 'type', name: 'Project', to: 'Job' });
  openWorkspace({ schema: largeSchema(1), data: {} });
  expect(await travel('undo')).toBe(false);
});
