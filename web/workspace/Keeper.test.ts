import { afterEach, describe, expect, test, vi } from 'vitest';
import { SAMPLES } from '../../core/samples/index.ts';
import { DEFAULT_WORKSPACE, modelOf } from '../store/workspace.ts';
import { Keeper, MAX_RECEIVED } from './Keeper.ts';
import { Shelf } from './storage/Shelf.ts';
import { Profile, settled } from './storage/testing.ts';

const OWN_MODEL = {
  model: undefined,
  schema: { version: 1, entities: [{ name: 'Ship', attributes: [{ name: 'id', type: 'Long', id: true }] }] },
  data: { Ship: Array.from({ length: 5000 }, (_, id) => ({ id })) },
};

/** A page, as far as autosave goes. */
class Tab {
  workspace = DEFAULT_WORKSPACE;

  constructor(profile) {
    this.shelf = new Shelf(profile.vault());
    this.keeper = new Keeper(this.shelf, this.workspace, (entry) => {
      this.id = entry?.id;
    });
  }

  edit(changes) {
    this.workspace = { ...this.workspace, ...changes };
    this.keeper.edited(this.workspace);
    return this;
  }

  open(changes, origin) {
    this.workspace = { ...this.workspace, ...changes };
    this.keeper.opened(this.workspace, origin);
    return this;
  }

  async resume(id) {
    this.workspace = await this.shelf.read(id);
    this.keeper.resumed(this.workspace, this.shelf.entry(id));
    return this;
  }
}

const previews = (profile) => new Shelf(profile.vault()).entries().map(({ preview }) => preview);

afterEach(() => vi.useRealTimers());

describe('one tab', () => {
  test('goes on in the same entry after a reload', async () => {
    const profile = new Profile();
    const before = new Tab(profile).edit({ query: 'one' }).edit({ ...OWN_MODEL, script: 'em.flush();' });
    before.keeper.release();
    await settled();
    const after = await new Tab(profile).resume(before.id);
    expect(after.workspace).toEqual(before.workspace);
    after.edit({ query: 'two' });
    expect(previews(profile)).toEqual(['two']);
  });

  test('lists a script that is being edited by its own text, since scenarios share their query', () => {
    const profile = new Profile();
    new Tab(profile).edit({ script: 'em.flush();' });
    expect(previews(profile)).toEqual(['em.flush();']);
  });

  test('keeps its own work, but only the example that it is looking at', () => {
    const profile = new Profile();
    const tab = new Tab(profile).edit({ query: 'mine' });
    for (const query of ['a', 'b', 'c']) tab.open({ query }).edit({ grammar: 'hibernate' });
    expect(previews(profile)).toEqual(['c', 'mine']);
    tab.edit({ query: 'c, changed' }).open({ query: 'd' });
    expect(previews(profile)).toEqual(['d', 'c, changed', 'mine']);
  });

  test('keeps an example that was given a name', () => {
    const profile = new Profile();
    const tab = new Tab(profile).open({ query: 'a' });
    tab.keeper.rename(tab.id, 'Useful');
    tab.edit({ spring: true }).open({ query: 'b' });
    expect(previews(profile)).toEqual(['b', 'a']);
  });

  test('keeps a model edit that an opening follows at once', async () => {
    const tab = new Tab(new Profile()).edit({ query: 'mine' }).edit(OWN_MODEL);
    const { id } = tab;
    tab.open(modelOf(SAMPLES.bookshop));
    expect(await tab.shelf.read(id)).toMatchObject(OWN_MODEL);
  });

  test('keeps a model that a sample replaces in a plain edit', async () => {
    const tab = new Tab(new Profile()).edit({ query: 'mine' }).edit(OWN_MODEL);
    const { id } = tab;
    tab.edit(modelOf(SAMPLES.bookshop));
    expect(await tab.shelf.read(id)).toMatchObject(OWN_MODEL);
    expect((await tab.shelf.read(tab.id)).schema).toBe(SAMPLES.bookshop.schema);
  });

  test('takes a change of sample under its own query for an edit', () => {
    const { keeper, workspace } = new Tab(new Profile()).edit({ query: 'mine' });
    expect(keeper.continuesIn({ ...workspace, ...modelOf(SAMPLES.bookshop) })).toBe(true);
    expect(keeper.continuesIn({ ...workspace, query: 'an example' })).toBe(false);
  });

  test('keeps the latest links, and all of its own work', () => {
    const profile = new Profile();
    const tab = new Tab(profile).edit({ query: 'mine' });
    for (let count = 0; count < MAX_RECEIVED + 5; count++) tab.open({ query: `link ${count}` }, { source: `${count}` });
    expect(previews(profile)).toHaveLength(MAX_RECEIVED + 2);
    expect(previews(profile).slice(-2)).toEqual(['link 4', 'mine']);
  });

  test('can reopen its work while storage is full', async () => {
    const profile = new Profile();
    profile.quota = 0;
    const tab = new Tab(profile).edit({ query: 'mine' });
    const { id } = tab;
    await tab.open({ query: 'an example' }).resume(id);
    expect(tab.workspace.query).toBe('mine');
  });
});

describe('two tabs', () => {
  test('the second goes on in a copy of what the first has open', async () => {
    const profile = new Profile();
    const first = new Tab(profile).edit({ query: 'first' });
    const second = (await new Tab(profile).resume(first.id)).edit({ query: 'second' });
    first.edit({ query: 'first again' });
    expect((await first.shelf.read(first.id)).query).toBe('first again');
    expect((await first.shelf.read(second.id)).query).toBe('second');
    expect(previews(profile)).toHaveLength(2);
  });

  test('the second does not overwrite what the first wrote before it closed', async () => {
    const profile = new Profile();
    const first = new Tab(profile).edit({ query: 'first' });
    const second = await new Tab(profile).resume(first.id);
    first.edit({ query: 'last words' }).keeper.release();
    second.edit({ query: 'second' });
    expect(previews(profile).sort()).toEqual(['last words', 'second']);
  });

  test('one does not clear away the example that the other is looking at', () => {
    const profile = new Profile();
    new Tab(profile).open({ query: 'a' });
    new Tab(profile).open({ query: 'b' });
    expect(previews(profile).sort()).toEqual(['a', 'b']);
  });

  test('work that the other removed comes back with the next edit', async () => {
    const profile = new Profile();
    const first = new Tab(profile).edit({ query: 'first', ...OWN_MODEL });
    await settled();
    new Tab(profile).keeper.remove(first.id);
    first.edit({ query: 'still here' });
    expect(await first.shelf.read(first.id)).toEqual(first.workspace);
  });

  test('a tab that slept past its hold saves its own version as it closes', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const profile = new Profile();
    const first = new Tab(profile).edit({ query: 'first' });
    vi.setSystemTime(Date.now() + 24 * 60 * 60 * 1000);
    (await new Tab(profile).resume(first.id)).edit({ query: 'second' });
    expect(previews(profile)).toEqual(['second']);
    first.keeper.release();
    expect((await first.shelf.read(first.id)).query).toBe('first');
    expect(previews(profile).sort()).toEqual(['first', 'second']);
  });
});

describe('stored work that cannot be read', () => {
  test.each([
    ['is cut short', '{"version":1,"query":"SELECT pre', /not complete JSON/],
    ['is from a newer release', '{"version":99,"query":"SELECT pre"}', /newer release/],
  ])('and %s is left alone, and can be downloaded', async (_, stored, message) => {
    const profile = new Profile();
    profile.quick.set('workspace:x:text', stored).set('workspace:x:entry', '{"kind":');
    const tab = new Tab(profile).edit({ query: 'new' }).open({ query: 'a' });
    await expect(tab.shelf.read('x')).rejects.toThrow(message);
    expect(tab.shelf.entries().map(({ id }) => id)).toContain('x');
    expect(await tab.shelf.raw('x')).toBe(stored);
  });
});
