import { findSample } from '../../core/samples/index.ts';
import type { Schema } from '../../core/schema/format.ts';
import { showPane } from '../store/layout.ts';
import { editWorkspace, getWorkspace, type Workspace } from '../store/workspace.ts';
import { messageOf } from '../ui/messageOf.ts';
import { notify } from '../ui/Notices.tsx';
import { createTurns } from '../ui/turns.ts';
import { type Direction, isSameWork, nextStep, record, recordTravel, snapshotOf, useHistory } from './history.ts';
import { type Plan, planEdit, planReversal, type SchemaEdit, schemaService } from './plan.ts';
import { confirmLosses, useSchemaView } from './view.ts';

const takeTurn = createTurns();

/** Edits wait for the worker and perhaps for the user, so each starts only when the one before it has ended. */
function inTurn(attempt: () => Promise<boolean>): Promise<boolean> {
  return takeTurn(attempt).catch((error: unknown) => {
    notify({ tone: 'error', title: 'The schema was not changed', description: messageOf(error) });
    return false;
  });
}

/** Whether nothing that the plan was made from has changed while it was being made. */
export function isCurrent({ before }: Plan): boolean {
  return isSameWork(getWorkspace(), before);
}

/** Gives the plan once the user has agreed to its losses, made anew if the query or data changed meanwhile. */
async function settle(makePlan: (workspace: Workspace) => Promise<Plan>): Promise<Plan | undefined> {
  const plan = await makePlan(getWorkspace());
  if (plan.losses.length > 0 && !(await confirmLosses(plan.label, plan.losses))) return undefined;
  if (getWorkspace().schema !== plan.before.schema) return undefined;
  return isCurrent(plan) ? plan : settle(makePlan);
}

export function commit({ losses: _, ...step }: Plan, joinsLast = false): void {
  record(step, joinsLast);
  editWorkspace(step.after);
}

function apply(makePlan: (workspace: Workspace) => Promise<Plan>): Promise<boolean> {
  return inTurn(async () => {
    const plan = await settle(makePlan);
    if (plan) commit(plan);
    return plan !== undefined;
  });
}

/** Edits the schema, and the query and data with it, as one undo step. False if the user would rather keep some data. */
export function editSchema(edit: SchemaEdit): Promise<boolean> {
  return apply((workspace) => planEdit(workspace, edit));
}

interface ChangeOptions {
  readonly replaces?: boolean;
  /** Takes the place of the query in the same undo step. */
  readonly query?: string;
}

/**
 * Puts a schema that was made elsewhere in place, as `editSchema` does. Nobody is asked about a sample's own rows, and
 * with `replaces` they go together with the sample.
 */
export function changeSchema(
  label: string,
  schema: Schema,
  { replaces = false, query }: ChangeOptions = {},
): Promise<boolean> {
  return apply(async (workspace) => {
    const refusal = await schemaService({ schema }).refusal();
    if (refusal) throw new Error(refusal);
    const hasSampleRows = workspace.data === findSample(workspace.model ?? '')?.data;
    const source = replaces && hasSampleRows ? { ...workspace, data: {} } : workspace;
    const plan = await planEdit(source, { label, change: () => schema });
    return {
      ...plan,
      before: snapshotOf(workspace),
      after: { ...plan.after, query: query ?? plan.after.query, model: replaces ? undefined : plan.after.model },
      losses: hasSampleRows ? [] : plan.losses,
    };
  });
}

export function travel(direction: Direction): Promise<boolean> {
  return inTurn(async () => {
    const step = nextStep(useHistory.getState()[direction], getWorkspace().schema);
    const plan = step && (await settle((workspace) => planReversal(workspace, step)));
    if (!plan) return false;
    recordTravel(direction, plan);
    editWorkspace(plan.after);
    return true;
  });
}

/** Goes to a type in the form, or to one of its attributes (inherited ones too) or constants. */
export function revealInSchema(type: string, member?: string): void {
  showPane('schema', 'form');
  useSchemaView.setState({ filter: '', target: { type, member }, overlay: undefined });
}
