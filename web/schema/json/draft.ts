import { create } from 'zustand';
import { EMPTY_SCHEMA } from '../../../core/schema/edit.ts';
import type { Schema } from '../../../core/schema/format.ts';
import { printSchema } from '../../../core/schema/print.ts';
import { editWorkspace, getWorkspace, type Workspace } from '../../store/workspace.ts';
import { messageOf } from '../../ui/messageOf.ts';
import { commit, isCurrent } from '../actions.ts';
import { type Plan, planEdit, schemaService } from '../plan.ts';
import type { JsonReview } from '../service.ts';

const TYPING_PAUSE_MS = 200;
/** Edits closer together than this are one undo step. */
const JOINING_TIME_MS = 3000;

export interface Verdict extends Pick<JsonReview, 'problems' | 'unfinished'> {
  readonly text: string;
  /** A good schema that waits for the user, because it would cost data or leaves a rename unfinished. */
  readonly held?: Plan;
  /** Why the text could not be looked at. */
  readonly failure?: string;
}

/** Of the latest text that was looked at, which may be a keystroke behind. */
export const useVerdict = create<{ readonly verdict: Verdict | undefined }>(() => ({ verdict: undefined }));

/** A schema that was typed keeps its layout and comments for as long as it is in use. */
const texts = new WeakMap<Schema, string>();

export function textOf({ schema = EMPTY_SCHEMA, schemaDraft }: Pick<Workspace, 'schema' | 'schemaDraft'>): string {
  if (schemaDraft !== undefined) return schemaDraft;
  const text = texts.get(schema) ?? printSchema(schema);
  texts.set(schema, text);
  return text;
}

let timer: ReturnType<typeof setTimeout> | undefined;
let appliedAt = Number.NEGATIVE_INFINITY;

/** Looks at the text after a pause in typing, and applies it if it is a good schema that costs nothing. */
export function reviewSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(review, TYPING_PAUSE_MS);
}

async function review(): Promise<void> {
  const workspace = getWorkspace();
  const text = textOf(workspace);
  const verdict = await judge(workspace, text).catch(
    (error): Verdict => ({ text, problems: [], failure: messageOf(error) }),
  );
  if (textOf(getWorkspace()) !== text) return;
  const { held, unfinished } = verdict;
  const isFree = held && held.losses.length === 0 && !unfinished;
  useVerdict.setState({ verdict: isFree ? { ...verdict, held: undefined } : verdict });
  if (isFree) applyText(text, held);
}

async function judge(workspace: Workspace, text: string): Promise<Verdict> {
  const { problems, schema, isSame, renames, unfinished } = await schemaService(workspace).reviewJson(text);
  if (!schema || workspace.schemaDraft === undefined) return { text, problems, unfinished };
  if (isSame && workspace.schema) {
    texts.set(workspace.schema, text);
    if (getWorkspace().schemaDraft === text) discardDraft();
    return { text, problems };
  }
  const held = await planEdit(
    { ...workspace, schemaDraft: undefined },
    { label: 'edit the JSON', renames, change: () => schema },
  );
  return { text, problems, unfinished, held };
}

export function applyText(text: string, plan: Plan): void {
  if (!isCurrent(plan)) {
    reviewSoon();
    return;
  }
  if (plan.after.schema) texts.set(plan.after.schema, text);
  commit(plan, plan.losses.length === 0 && performance.now() - appliedAt < JOINING_TIME_MS);
  appliedAt = performance.now();
}

export function setDraft(text: string): void {
  editWorkspace({ schemaDraft: text });
}

export function discardDraft(): void {
  editWorkspace({ schemaDraft: undefined });
}
