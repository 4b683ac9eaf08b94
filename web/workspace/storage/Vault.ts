/** Synchronous but small, like `localStorage`. Any call may throw. */
export interface QuickStore {
  get(key: string): string | undefined;
  set(key: string, text: string): void;
  delete(key: string): void;
  keys(): string[];
}

/** Roomy but asynchronous, like IndexedDB. Calls take effect in order. */
export interface RoomyStore {
  get(key: string): Promise<string | undefined>;
  set(key: string, text: string): Promise<void>;
  delete(key: string): Promise<void>;
}

export type Trouble = 'full' | 'blocked';

/** Longer texts go to the roomy store, since the quick one holds only about five million characters in all. */
export const MAX_QUICK_LENGTH = 16_000;

/** Trying a long text again is slow, so it is not done for every keystroke. */
const LONG_RETRY_MS = 10_000;

/** Stands in the quick store for a text that is in the roomy one. No JSON reads like this. */
const ELSEWHERE = '@indexeddb';

/**
 * Keeps JSON texts by key, and never throws on writing. A short text is stored before `set` returns, so it outlives a
 * reload that follows at once. A text that cannot be stored is still there until the page closes.
 */
export class Vault {
  /** Texts that are in neither store yet. */
  private readonly pending = new Map<string, string>();
  /** When each of them was last refused. */
  private readonly refused = new Map<string, number>();
  private readonly moving = new Set<string>();

  constructor(
    private readonly quick: QuickStore,
    private readonly roomy: RoomyStore,
    /** Told when storing begins to fail, and with undefined when all is stored again. */
    private readonly onTrouble: (trouble: Trouble | undefined) => void,
  ) {}

  keys(): string[] {
    return [...new Set([...(attempt(() => this.quick.keys()) ?? []), ...this.pending.keys()])];
  }

  /** For a key whose text is always short. */
  peek(key: string): string | undefined {
    return this.pending.get(key) ?? attempt(() => this.quick.get(key));
  }

  async get(key: string): Promise<string | undefined> {
    const text = this.peek(key);
    return text === ELSEWHERE ? this.roomy.get(key) : text;
  }

  set(key: string, text: string): void {
    this.pending.set(key, text);
    this.store(key, text);
    if (!this.pending.has(key)) this.retry(LONG_RETRY_MS);
  }

  delete(key: string): void {
    this.dropRoomyCopy(key);
    attempt(() => this.quick.delete(key));
    this.settle(key);
    this.retry(0);
  }

  /** For a page that is about to close, and cannot wait for the roomy store. Tells whether everything is now stored. */
  rescue(): boolean {
    const fits = ([key, text]: [string, string]) => attempt(() => this.quick.set(key, text) ?? true);
    return [...this.pending].map(fits).every(Boolean);
  }

  private store(key: string, text: string): void {
    if (text.length > MAX_QUICK_LENGTH) void this.move(key);
    else this.storeQuickly(key, text);
  }

  private storeQuickly(key: string, text: string): void {
    try {
      const wasElsewhere = this.quick.get(key) === ELSEWHERE;
      this.quick.set(key, text);
      if (wasElsewhere && text !== ELSEWHERE) this.roomy.delete(key).catch(ignore);
      this.settle(key);
    } catch (error) {
      const isFirst = this.refused.size === 0;
      this.refused.set(key, Date.now());
      if (isFirst) this.onTrouble(error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'blocked');
    }
  }

  /** Until the roomy store has the new text, the quick one keeps the old, or the way to it. */
  private async move(key: string): Promise<void> {
    const text = this.pending.get(key);
    if (text === undefined || this.moving.has(key)) return;
    this.moving.add(key);
    const isMoved = await this.roomy.set(key, text).then(
      () => true,
      () => false,
    );
    this.moving.delete(key);
    const latest = this.pending.get(key);
    if (latest === text) this.storeQuickly(key, isMoved ? ELSEWHERE : text);
    else if (latest !== undefined) this.store(key, latest);
    else this.roomy.delete(key).catch(ignore);
  }

  private dropRoomyCopy(key: string): void {
    if (attempt(() => this.quick.get(key)) === ELSEWHERE) this.roomy.delete(key).catch(ignore);
  }

  private settle(key: string): void {
    this.pending.delete(key);
    if (this.refused.delete(key) && this.refused.size === 0) this.onTrouble(undefined);
  }

  /** A change that went through may have made room for the texts that were refused. */
  private retry(pauseForLong: number): void {
    for (const [key, time] of [...this.refused]) {
      const text = this.pending.get(key);
      if (text && (text.length <= MAX_QUICK_LENGTH || Date.now() - time >= pauseForLong)) this.store(key, text);
    }
  }
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** A copy that nothing points to only takes up room. */
function ignore(): void {}
