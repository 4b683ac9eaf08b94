import { create } from 'zustand';
import { notify } from '../../ui/Notices.tsx';
import { download } from '../../ui/transfer.ts';
import { onChangeElsewhere, vault } from './browser.ts';

/**
 * Small values by id, such as a draft for each exercise, kept as safely as workspaces are. Each is stored by itself, so
 * two tabs add to each other's values. `read` returns undefined for a stored value that it does not understand, which
 * is then set aside rather than overwritten.
 *
 *     const drafts = keptValues('drafts-v1', (value) => (typeof value === 'string' ? value : undefined));
 *     await drafts.loaded;
 *     drafts.useValues((values) => values.get(id));
 *     drafts.set(id, text);
 */
export function keptValues<Value>(name: string, read: (stored: unknown) => Value | undefined) {
  const prefix = `kept:${name}:`;
  const useValues = create<ReadonlyMap<string, Value>>(() => new Map());
  const unreadable = new Map<string, string>();

  function show(id: string, value: Value | undefined): void {
    const values = new Map(useValues.getState());
    if (value === undefined) values.delete(id);
    else values.set(id, value);
    useValues.setState(values, true);
  }

  function understand(text: string): Value | undefined {
    try {
      return read(JSON.parse(text));
    } catch {
      return undefined;
    }
  }

  async function load(key: string): Promise<void> {
    if (!key.startsWith(prefix)) return;
    const text = await vault.get(key).catch(() => undefined);
    const value = text === undefined ? undefined : understand(text);
    if (text !== undefined && value === undefined) unreadable.set(key, text);
    show(key.slice(prefix.length), value);
  }

  /** Undefined removes the value. */
  function set(id: string, value: Value | undefined): void {
    const key = prefix + id;
    const old = unreadable.get(key);
    if (old !== undefined) vault.set(`set-aside:${Date.now()}:${key}`, old);
    unreadable.delete(key);
    if (value === undefined) vault.delete(key);
    else vault.set(key, JSON.stringify(value));
    show(id, value);
  }

  onChangeElsewhere(load);
  const loaded = Promise.all(vault.keys().map(load)).then(() => offerDownload(name, unreadable));
  return { useValues, set, loaded };
}

function offerDownload(name: string, texts: ReadonlyMap<string, string>): void {
  if (texts.size === 0) return;
  const content = JSON.stringify(Object.fromEntries(texts), null, 2);
  notify({
    tone: 'warning',
    title: 'Some saved progress could not be read',
    description: 'It is damaged, or from a newer release. It has been kept.',
    actions: [{ label: 'Download it', run: () => download(`${name}.json`, content, 'application/json') }],
  });
}
