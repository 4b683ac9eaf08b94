import { expect, test } from 'vitest';
import { SAMPLES } from '../../../core/samples/index.ts';
import { DEFAULT_WORKSPACE } from '../../store/workspace.ts';
import { pack } from '../../workspace/format/link.ts';
import { MAX_JSON_LENGTH, readDemo } from './readDemo.ts';

const SCHEMA = '{ "version": 1, "entities": [{ "name": "Ship", "attributes": [] }] }';

test('a bare query gets the Company sample, its problems and its results', async () => {
  expect(await readDemo({ query: 'q' })).toEqual({
    workspace: { ...DEFAULT_WORKSPACE, query: 'q' },
    panes: ['problems', 'results'],
    isReadOnly: false,
  });
});

test('settings may be in any case, and flags spelled out', async () => {
  const demo = await readDemo({
    model: 'Bookshop',
    grammar: ' JPA-2.1',
    panes: 'editor SQL, tree,sql',
    readonly: '',
    spring: 'false',
  });
  expect(demo).toMatchObject({
    panes: ['sql', 'tree'],
    isReadOnly: true,
    workspace: { grammar: 'jpa-2.1', spring: false },
  });
  expect(demo.workspace.schema).toBe(SAMPLES.bookshop.schema);
});

test('a schema of one’s own comes without the sample’s rows, and data keeps its digits', async () => {
  expect((await readDemo({ schema: SCHEMA })).workspace.data).toEqual({});
  const { workspace } = await readDemo({ schema: SCHEMA, data: '{ "Ship": [{ "id": 9007199254740993 }] }' });
  expect(workspace.data).toEqual({ Ship: [{ id: '9007199254740993' }] });
  expect((await readDemo({ model: 'none' })).workspace.schema).toBeUndefined();
});

test('a setting takes the place of that part of a packed workspace', async () => {
  const w = await pack({ ...DEFAULT_WORKSPACE, grammar: 'hibernate' });
  expect((await readDemo({ w, query: 'q' })).workspace).toMatchObject({ query: 'q', grammar: 'hibernate' });
});

test.each([
  [{ panes: 'result' }, 'no pane "result"'],
  [{ model: 'shop' }, 'no sample model "shop", only company and bookshop'],
  [{ grammar: 'hql' }, 'no grammar "hql"'],
  [{ schema: '{ "version": 1,, }' }, '"schema" is not valid JSON. Line 1'],
  [{ parameters: '[1]' }, '"parameters" must be an object'],
  [{ w: '90.eJ' }, 'cut short'],
  [{ data: '1'.repeat(MAX_JSON_LENGTH + 1) }, 'the limit'],
])('names the mistake in the settings: %#', async (settings, message) => {
  await expect(readDemo(settings)).rejects.toThrow(message);
});
