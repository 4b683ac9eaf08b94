import { createStore, del, get, set } from 'idb-keyval';
import { create } from 'zustand';
import { type QuickStore, type RoomyStore, type Trouble, Vault } from './Vault.ts';

const PREFIX = 'jpql-playground:';

/** IndexedDB has been known never to answer, and the first paint waits for it. */
const READ_TIME_LIMIT_MS = 10_000;

/** Takes a function because merely naming `localStorage` throws where it is blocked. */
function webStorage(area: () => Storage): QuickStore {
  return {
    get: (key) => area().getItem(PREFIX + key) ?? undefined,
    set: (key, text) => area().setItem(PREFIX + key, text),
    delete: (key) => area().removeItem(PREFIX + key),
    keys: () => Object.keys(area()).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : [])),
  };
}

const texts = createStore('jpql-playground', 'texts');

const indexedDb: RoomyStore = {
  get: (key) =>
    new Promise((resolve, reject) => {
      setTimeout(reject, READ_TIME_LIMIT_MS, new Error('The browser’s storage does not answer.'));
      get<string>(key, texts).then(resolve, reject);
    }),
  set: async (key, text) => set(key, text, texts),
  delete: async (key) => del(key, texts),
};

export const useStorageTrouble = create<{ readonly trouble?: Trouble }>(() => ({}));

export const vault = new Vault(
  webStorage(() => localStorage),
  indexedDb,
  (trouble) => useStorageTrouble.setState({ trouble }),
);

/** What belongs to this tab alone, and outlives a reload. The page can do without it. */
export const tabVault = new Vault(
  webStorage(() => sessionStorage),
  indexedDb,
  () => {},
);

/** Tells of each key that another tab has written or removed, until the function that it returns is called. */
export function onChangeElsewhere(listener: (key: string) => void): () => void {
  const hear = ({ key }: StorageEvent) => {
    if (key?.startsWith(PREFIX)) listener(key.slice(PREFIX.length));
  };
  addEventListener('storage', hear);
  return () => removeEventListener('storage', hear);
}
