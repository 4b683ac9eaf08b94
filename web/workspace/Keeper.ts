import type { Workspace } from '../store/workspace.ts';
import { hasStockModel } from './format/document.ts';
import type { Entry, Kind, Shelf } from './storage/Shelf.ts';
import { summaryOf } from './summary.ts';

/** Links and files that were opened and never edited. The user's own work has no such limit. */
export const MAX_RECEIVED = 20;

/** A page that crashed cannot let go of its workspace, so its hold runs out. */
const HOLD_MS = 12 * 60 * 60 * 1000;

/** A model may run to megabytes, so it is written when its editing pauses. */
const MODEL_DELAY_MS = 300;

type Origin = Pick<Entry, 'name' | 'source'>;

/**
 * Keeps one page's workspace on the shelf that all tabs share. Opening something starts a new entry, and an entry is
 * changed only by the page that holds it: any other page goes on in a copy.
 */
export class Keeper {
  private readonly page = randomId();
  /** As this page last read or wrote it. Absent while the workspace is not on the shelf. */
  private entry: Entry | undefined;
  private modelTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly shelf: Shelf,
    private workspace: Workspace,
    private readonly onChange: (entry: Entry | undefined) => void,
  ) {}

  /** Whether an opening leaves all of the user's work in place, as a change of sample does, and so counts as an edit. */
  continuesIn(workspace: Workspace): boolean {
    const before = this.workspace;
    const keepsModel = hasStockModel(before) || hasSameModel(workspace, before);
    return this.entry?.kind === 'own' && keepsModel && [...WORK].every((key) => workspace[key] === before[key]);
  }

  /** Something else has taken the place of the work at hand. With an origin, it is a link or a file. */
  opened(workspace: Workspace, origin?: Origin): void {
    const bringsModel = !hasStockModel(workspace) && !hasSameModel(workspace, this.workspace);
    this.release();
    this.workspace = workspace;
    this.add(workspace, { kind: origin || bringsModel ? 'received' : 'browsed', ...origin });
    this.prune();
  }

  /** The workspace of an entry has taken the place of the work at hand. */
  resumed(workspace: Workspace, entry: Entry): void {
    this.release();
    this.workspace = workspace;
    this.remember(entry);
    this.hold();
    this.prune();
  }

  edited(workspace: Workspace): void {
    const before = this.workspace;
    const changed = (Object.keys(workspace) as (keyof Workspace)[]).filter((key) => workspace[key] !== before[key]);
    if (changed.length === 0) return;
    this.workspace = workspace;
    // Trying an example under another grammar or sample is still browsing.
    const isWork =
      changed.some((key) => WORK.has(key)) || !(hasSameModel(workspace, before) || hasStockModel(workspace));
    const kind = isWork ? 'own' : (this.entry?.kind ?? 'browsed');
    const summary = summaryOf(workspace, changed.includes('script') ? 'script' : 'query');
    const entry = this.writable();
    // A sample that replaces the user's model in one edit would take that model with it.
    const dropsModel = workspace.model !== before.model && hasStockModel(workspace) && !hasStockModel(before);
    if (!entry || dropsModel) {
      if (entry) this.release(before);
      this.addCopy(kind, workspace, summary);
      return;
    }
    this.shelf.setPart(entry.id, 'text', workspace);
    if (!hasSameModel(workspace, before)) this.modelTimer ??= setTimeout(() => this.flush(), MODEL_DELAY_MS);
    this.write({ ...entry, ...summary, kind, source: undefined, revision: randomId() });
  }

  /** Writes what was waiting for a pause. */
  flush(workspace = this.workspace): void {
    if (this.modelTimer === undefined) return;
    clearTimeout(this.modelTimer);
    this.modelTimer = undefined;
    const entry = this.writable();
    if (!entry) return;
    this.shelf.setPart(entry.id, 'model', workspace);
    this.write({ ...entry, revision: randomId() });
  }

  /** Claims the entry, unless another page holds it or has changed it. */
  hold(): void {
    const entry = this.writable();
    if (entry) this.write(entry);
  }

  /** Lets another page, or this one after a reload, go on with the entry. */
  release(workspace = this.workspace): void {
    // Another page may have taken the entry over while this one slept.
    const wasMine = this.entry?.holder === this.page && this.entry.kind === 'own';
    const stored = this.entry && this.shelf.entry(this.entry.id);
    if (wasMine && stored && stored.revision !== this.entry?.revision) this.addCopy('own', workspace);
    this.flush(workspace);
    const entry = this.entry && this.shelf.entry(this.entry.id);
    if (entry?.holder === this.page) this.shelf.setEntry({ ...entry, holder: undefined });
  }

  /** Naming a workspace is a way to keep it. */
  rename(id: string, name: string | undefined): void {
    const entry = this.shelf.entry(id);
    if (!entry) return;
    this.shelf.setEntry({ ...entry, name, kind: 'own' });
    if (this.entry?.id === id) this.remember({ ...this.entry, name, kind: 'own' });
  }

  remove(id: string): void {
    this.shelf.remove(id);
    if (this.entry?.id === id) this.remember(undefined);
  }

  /** The stored entry, if this page may change it. */
  private writable(): Entry | undefined {
    const stored = this.entry && this.shelf.entry(this.entry.id);
    return stored && stored.revision === this.entry?.revision && !this.isHeldElsewhere(stored) ? stored : undefined;
  }

  private isHeldElsewhere({ holder, usedAt }: Entry): boolean {
    return holder !== undefined && holder !== this.page && Date.now() - usedAt < HOLD_MS;
  }

  private addCopy(kind: Kind, workspace: Workspace, summary = summaryOf(workspace)): void {
    this.add(workspace, { kind, ...summary, name: this.entry?.name && `${this.entry.name} (copy)` });
  }

  private add(workspace: Workspace, facts: Partial<Entry> & Pick<Entry, 'kind'>): void {
    const id = randomId();
    this.shelf.setPart(id, 'text', workspace);
    this.shelf.setPart(id, 'model', workspace);
    this.write({ id, ...summaryOf(workspace), ...facts, usedAt: 0, revision: randomId() });
  }

  private write(entry: Entry): void {
    // Two entries written in one millisecond still have an order.
    const usedAt = Math.max(Date.now(), (this.entry?.usedAt ?? 0) + 1);
    const held = { ...entry, holder: this.page, usedAt };
    this.shelf.setEntry(held);
    this.remember(held);
  }

  private remember(entry: Entry | undefined): void {
    this.entry = entry;
    this.onChange(entry);
  }

  private prune(): void {
    const idle = this.shelf.entries().filter((entry) => entry.id !== this.entry?.id && !this.isHeldElsewhere(entry));
    const ofKind = (kind: Kind) => idle.filter((entry) => entry.kind === kind);
    for (const { id } of [...ofKind('browsed'), ...ofKind('received').slice(MAX_RECEIVED)]) this.shelf.remove(id);
  }
}

const WORK = new Set<keyof Workspace>(['query', 'parameters', 'script', 'schemaDraft']);

function hasSameModel(a: Workspace, b: Workspace): boolean {
  return a.model === b.model && a.schema === b.schema && a.data === b.data;
}

/** `crypto.randomUUID` is missing from pages served without HTTPS. */
function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
}
