/** PostgreSQL cuts longer names silently, which could make two of them one. */
const MAX_NAME_BYTES = 63;

/** The words that PostgreSQL does not take as the name of a table, a column or an alias. */
const RESERVED = new Set(
  `all analyse analyze and any array as asc asymmetric authorization binary both case cast check collate collation column
  concurrently constraint create cross current_catalog current_date current_role current_schema current_time
  current_timestamp current_user default deferrable desc distinct do else end except exclude false fetch for foreign freeze
  from full grant group having if ilike in initially inner intersect into is isnull join lateral leading left like limit
  localtime localtimestamp natural not notnull null offset on only or order outer overlaps placing primary recursive
  references returning right select session_user set similar some symmetric system_user table tablesample then to trailing
  true union unique user using values variadic verbose when where window with`.split(/\s+/),
);

function isPlainName(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name) && !RESERVED.has(name.toLowerCase());
}

export function quoteName(name: string): string {
  return isPlainName(name) ? name : `"${name.replaceAll('"', '""')}"`;
}

/** The name as PostgreSQL keeps and reports it: one written without quotes is in lower case. */
export function storedName(name: string): string {
  return isPlainName(name) ? name.toLowerCase() : name;
}

/** Drops the quotes, backticks or brackets that an annotation puts around a reserved word. */
export function undelimited(name: string): string {
  return /^(["`]).+\1$|^\[.+\]$/s.test(name) ? name.slice(1, -1) : name;
}

/** Hands out names that differ whatever their case, and that PostgreSQL keeps whole. */
export class Names {
  readonly #taken: Set<string>;
  readonly #lastNumber = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set([...taken].map((name) => name.toLowerCase()));
  }

  /** The first of the wishes that is free, or else the last one with a number. */
  claim(...wishes: [string, ...string[]]): string {
    const usable = wishes.map((wish) => wish.replace(/[\0\p{Surrogate}]/gu, '') || '_');
    const name = usable.map((wish) => shorten(wish, '')).find((wish) => this.#isFree(wish)) ?? this.#numbered(usable);
    this.#taken.add(name.toLowerCase());
    return name;
  }

  #isFree(name: string): boolean {
    return !this.#taken.has(name.toLowerCase());
  }

  #numbered(wishes: readonly string[]): string {
    const stem = wishes.at(-1) ?? '_';
    for (let number = (this.#lastNumber.get(stem) ?? 1) + 1; ; number++) {
      const name = shorten(stem, String(number));
      this.#lastNumber.set(stem, number);
      if (this.#isFree(name)) return name;
    }
  }
}

function shorten(stem: string, suffix: string): string {
  let room = MAX_NAME_BYTES - suffix.length;
  let kept = '';
  for (const character of stem) {
    const code = character.codePointAt(0) ?? 0;
    room -= code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (room < 0) break;
    kept += character;
  }
  return kept + suffix;
}
