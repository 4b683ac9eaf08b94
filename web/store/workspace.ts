import { create } from 'zustand';
import type { Dataset, ParameterValues } from '../../core/data/dataset.ts';
import type { GrammarId } from '../../core/grammar/definitions.ts';
import { DEFAULT_SAMPLE, type Sample } from '../../core/samples/index.ts';
import type { Schema } from '../../core/schema/format.ts';

/** All of the user's work, as plain JSON that is never changed in place. */
export interface Workspace {
  readonly query: string;
  readonly grammar: GrammarId;
  readonly spring: boolean;
  readonly parameters: ParameterValues;
  /** The id of the sample that schema and data began as. They are unchanged while they are that sample's own objects. */
  readonly model: string | undefined;
  /** The last good schema; undefined checks queries without one. */
  readonly schema: Schema | undefined;
  /** The text in the schema's JSON view, while it is not a good schema. */
  readonly schemaDraft: string | undefined;
  readonly data: Dataset;
  /** The Java of the lab. */
  readonly script: string;
}

interface WorkspaceState {
  readonly workspace: Workspace;
  /** Counts the workspaces opened so far, which tells a subscriber an opening from an edit. */
  readonly opened: number;
}

const FIRST_QUERY = `SELECT d.name, COUNT(e), AVG(e.salary)
FROM Employee e
  JOIN e.department d
WHERE e.salary > 40000
GROUP BY d.name
ORDER BY d.name`;

/** The parts of a workspace that a sample supplies. */
export function modelOf({ id, schema, data }: Sample) {
  return { model: id, schema, schemaDraft: undefined, data };
}

export const DEFAULT_WORKSPACE: Workspace = {
  query: FIRST_QUERY,
  grammar: 'jpa-3.2',
  spring: false,
  parameters: {},
  script: '',
  ...modelOf(DEFAULT_SAMPLE),
};

export const workspaceStore = create<WorkspaceState>(() => ({ workspace: DEFAULT_WORKSPACE, opened: 0 }));

export function useWorkspace<Part>(select: (workspace: Workspace) => Part): Part {
  return workspaceStore((state) => select(state.workspace));
}

export function getWorkspace(): Workspace {
  return workspaceStore.getState().workspace;
}

/** Changes the work at hand. */
export function editWorkspace(changes: Partial<Workspace>): void {
  workspaceStore.setState({ workspace: { ...getWorkspace(), ...changes } });
}

/** Puts other work in its place: a link, a file, an example. What is left out is as in the default workspace. */
export function openWorkspace(workspace: Partial<Workspace>): void {
  workspaceStore.setState(({ opened }) => ({ workspace: { ...DEFAULT_WORKSPACE, ...workspace }, opened: opened + 1 }));
}
