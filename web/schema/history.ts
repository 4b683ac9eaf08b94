import { create } from 'zustand';
import type { Schema } from '../../core/schema/format.ts';
import type { SchemaRename } from '../../core/schema/rename.ts';
import type { Workspace } from '../store/workspace.ts';

export const MAX_UNDO_STEPS = 100;

/** All that a schema edit may change. */
export type Snapshot = Pick<Workspace, 'schema' | 'schemaDraft' | 'data' | 'query' | 'parameters' | 'model'>;

export interface Step {
  /** Reads on from "Undo": `rename Employee`. */
  readonly label: string;
  readonly before: Snapshot;
  readonly after: Snapshot;
  readonly renames: readonly SchemaRename[];
}

export type Direction = 'undo' | 'redo';

/** The next step in each direction is the last. Either is taken by going from its `after` to its `before`. */
export const useHistory = create<Record<Direction, readonly Step[]>>(() => ({ undo: [], redo: [] }));

export function snapshotOf({ schema, schemaDraft, data, query, parameters, model }: Snapshot): Snapshot {
  return { schema, schemaDraft, data, query, parameters, model };
}

/** The text in the JSON view does not count, since it changes while an edit of it is being worked out. */
export function isSameWork(a: Snapshot, b: Snapshot): boolean {
  return a.schema === b.schema && a.data === b.data && a.query === b.query && a.parameters === b.parameters;
}

/** None when another model has been opened since. */
export function nextStep(steps: readonly Step[], schema: Schema | undefined): Step | undefined {
  const step = steps.at(-1);
  return step?.after.schema === schema ? step : undefined;
}

/** With `joins`, the step becomes part of the one before it if that has the same label. */
export function record(step: Step, joins: boolean): void {
  const { undo } = useHistory.getState();
  const last = nextStep(undo, step.before.schema);
  const isJoined = joins && last?.label === step.label && isSameWork(last.after, step.before);
  const steps = isJoined
    ? undo.with(-1, { ...step, before: last.before, renames: [...last.renames, ...step.renames] })
    : [...(last ? undo : []), step];
  useHistory.setState({ undo: steps.slice(-MAX_UNDO_STEPS), redo: [] });
}

/** Drops the step that was taken, and keeps the way back. */
export function recordTravel(direction: Direction, wayBack: Step): void {
  const opposite = direction === 'undo' ? 'redo' : 'undo';
  useHistory.setState((history) => ({
    [direction]: history[direction].slice(0, -1),
    [opposite]: [...history[opposite], wayBack],
  }));
}
