import { type QuickStore, type RoomyStore, type Trouble, Vault } from './Vault.ts';

/** A browser profile's two stores in memory, for tests. */
export class Profile {
  readonly quick = new Map<string, string>();
  readonly roomy = new Map<string, string>();
  readonly troubles: (Trouble | undefined)[] = [];
  /** Characters that the quick store takes in all. */
  quota = Infinity;
  roomyWrites: 'work' | 'fail' | 'hang' = 'work';

  /** A new page's view of the stores. */
  vault(): Vault {
    const quick: QuickStore = {
      get: (key) => this.quick.get(key),
      set: (key, text) => {
        const used = [...this.quick].reduce((sum, [other, kept]) => sum + (other === key ? 0 : kept.length), 0);
        if (used + text.length > this.quota) throw new DOMException('No room', 'QuotaExceededError');
        this.quick.set(key, text);
      },
      delete: (key) => void this.quick.delete(key),
      keys: () => [...this.quick.keys()],
    };
    const roomy: RoomyStore = {
      get: async (key) => this.roomy.get(key),
      set: async (key, text) => {
        if (this.roomyWrites === 'fail') throw new Error('No room');
        if (this.roomyWrites === 'hang') await new Promise(() => {});
        this.roomy.set(key, text);
      },
      delete: async (key) => void this.roomy.delete(key),
    };
    return new Vault(quick, roomy, (trouble) => this.troubles.push(trouble));
  }
}

/** Lets the roomy store finish what it was asked. */
export function settled(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}
