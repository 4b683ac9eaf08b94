import type { Workspace } from '../../store/workspace.ts';
import { BLANK, toDocument } from '../format/document.ts';
import { isObject, readWorkspaceJson, Unreadable } from '../format/read.ts';
import type { Vault } from './Vault.ts';

/**
 * `own` work was edited or named by the user, and only the user removes it. `received` came from a link or a file, and
 * `browsed` is an example or the like; both are still as they were opened.
 */
export type Kind = 'own' | 'received' | 'browsed';

/** What the list of recent workspaces knows of one without reading it. */
export interface Entry {
  readonly id: string;
  readonly kind: Kind;
  /** Given by the user, or by a file. */
  readonly name?: string;
  readonly preview: string;
  /** Grammar and model, in words. */
  readonly detail: string;
  readonly usedAt: number;
  /** New with each change to the content. */
  readonly revision: string;
  /** Tells a link or a file that is opened again. */
  readonly source?: string;
  /** The page that has it open. */
  readonly holder?: string;
}

/** Typing rewrites only the small `text` part. Each part is a whole document, and so is migrated by itself. */
export type Part = 'text' | 'model';

const PARTS = ['text', 'model'] as const;
const KEY = /^workspace:([^:]+):/;

const keyOf = (id: string, part: Part | 'entry') => `workspace:${id}:${part}`;

/** The stored workspaces. */
export class Shelf {
  constructor(private readonly vault: Vault) {}

  /** The latest first. */
  entries(): Entry[] {
    const ids = new Set(this.vault.keys().flatMap((key) => KEY.exec(key)?.[1] ?? []));
    return [...ids].flatMap((id) => this.entry(id) ?? []).sort((a, b) => b.usedAt - a.usedAt);
  }

  /** Whatever of an entry is damaged gets a harmless value, so that its content stays within reach. */
  entry(id: string): Entry | undefined {
    const stored = this.vault.peek(keyOf(id, 'entry'));
    if (stored === undefined && PARTS.every((part) => this.vault.peek(keyOf(id, part)) === undefined)) return undefined;
    const { kind, name, preview, detail, usedAt, revision, source, holder } = objectIn(stored) ?? {};
    const text = (value: unknown) => (typeof value === 'string' ? value : undefined);
    return {
      id,
      kind: kind === 'received' || kind === 'browsed' ? kind : 'own',
      name: text(name),
      preview: text(preview) ?? '',
      detail: text(detail) ?? '',
      usedAt: typeof usedAt === 'number' && usedAt > 0 && usedAt < 1e15 ? usedAt : 0,
      revision: text(revision) ?? '',
      source: text(source),
      holder: text(holder),
    };
  }

  setEntry({ id, ...entry }: Entry): void {
    this.vault.set(keyOf(id, 'entry'), JSON.stringify(entry));
  }

  setPart(id: string, part: Part, workspace: Workspace): void {
    const content = part === 'text' ? joined(workspace, BLANK) : joined(BLANK, workspace);
    this.vault.set(keyOf(id, part), JSON.stringify(toDocument(content)));
  }

  async read(id: string): Promise<Workspace> {
    const [text, model] = await Promise.all([this.readPart(id, 'text'), this.readPart(id, 'model')]);
    return joined(text, model);
  }

  async readPart(id: string, part: Part): Promise<Workspace> {
    const stored = await this.vault.get(keyOf(id, part));
    if (stored !== undefined) return readWorkspaceJson(stored);
    throw new Unreadable(`The browser no longer has its ${part === 'text' ? 'query' : 'schema and data'}.`);
  }

  /** All that is stored, unchecked: a workspace file if its parts are still JSON, or else one part after the other. */
  async raw(id: string): Promise<string> {
    const stored = await Promise.all(PARTS.map((part) => this.vault.get(keyOf(id, part)).catch(() => undefined)));
    const texts = stored.filter((text) => text !== undefined);
    const parts = texts.map(objectIn);
    if (!parts.every((part) => part !== undefined)) return texts.join('\n');
    return JSON.stringify(Object.fromEntries(parts.flatMap(Object.entries)));
  }

  remove(id: string): void {
    for (const part of [...PARTS, 'entry'] as const) this.vault.delete(keyOf(id, part));
  }
}

function joined(text: Workspace, { model, schema, data }: Workspace): Workspace {
  return { ...text, model, schema, data };
}

function objectIn(json: string | undefined) {
  try {
    const value: unknown = JSON.parse(json ?? '');
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
