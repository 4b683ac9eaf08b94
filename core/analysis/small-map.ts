const MOST_SCANNED = 24;

/**
 * A map that is a list, scanned from its end, until it grows past a few entries. A query has few nodes and names, and
 * making a `Map` for each kind of fact about them, and hashing into it, cost more than finding the facts.
 */
export class SmallMap<Key, Value> {
  /** Each key, followed by its value. A later entry hides an earlier one. */
  private readonly slots: (Key | Value)[] = [];
  private large: Map<Key, Value> | undefined = undefined;

  get(key: Key): Value | undefined {
    if (this.large) return this.large.get(key);
    const { slots } = this;
    for (let at = slots.length - 2; at >= 0; at -= 2) if (slots[at] === key) return slots[at + 1] as Value;
    return undefined;
  }

  has(key: Key): boolean {
    return this.get(key) !== undefined;
  }

  set(key: Key, value: Value): void {
    if (this.large) this.large.set(key, value);
    else if (this.slots.push(key, value) > 2 * MOST_SCANNED) this.large = this.toMap();
  }

  toMap(): Map<Key, Value> {
    const map = new Map(this.large);
    for (let at = 0; !this.large && at < this.slots.length; at += 2)
      map.set(this.slots[at] as Key, this.slots[at + 1] as Value);
    return map;
  }
}
