import type { Span } from '../../../problem.ts';
import type { SentStatement } from '../../persistence/session.ts';
import type { ScriptResult } from '../execute-script.ts';

/** A run as plain data, to be stepped through afterwards. */
export interface Trace extends ScriptResult {
  readonly steps: readonly Step[];
}

/** How things stand after one statement. */
export interface Step extends Span {
  readonly line: number;
  /** The turns of a loop that it stands for, beyond those that have steps of their own. */
  readonly turns: number;
  /** The steps before it that were not recorded, in a run with too many. */
  readonly skipped: number;
  readonly managers: readonly ManagerView[];
  /** New and detached entities that the script holds. */
  readonly unmanaged: readonly EntityView[];
  /** The first and the last of those that it sent. */
  readonly statements: readonly StatementView[];
  /** How many have been sent so far, BEGIN, COMMIT and ROLLBACK aside. */
  readonly statementCount: number;
  /** How many lines have been printed so far. */
  readonly outputCount: number;
  readonly notes: readonly string[];
  readonly thrown?: ThrownView;
}

export interface StatementView extends SentStatement {
  /** From 1. Absent for BEGIN, COMMIT and ROLLBACK. */
  readonly number?: number;
  /** The manager that sent it, counting from 0. */
  readonly manager: number;
}

export interface ThrownView {
  /** Absent for what the Lab itself refuses. */
  readonly type?: string;
  readonly message: string;
  readonly cause?: string;
  readonly explanation?: string;
  readonly caught: boolean;
}

export interface ManagerView {
  readonly number: number;
  /** The variable that holds it. */
  readonly name: string;
  readonly open: boolean;
  readonly transaction: 'none' | 'active' | 'rollbackOnly';
  /** Whether its reads come from a copy, which models a snapshot. */
  readonly readsSnapshot: boolean;
  /** The most telling of `entityCount`. */
  readonly entities: readonly EntityView[];
  readonly entityCount: number;
  /** The first of `pendingCount`. */
  readonly pending: readonly PendingAction[];
  readonly pendingCount: number;
}

export interface PendingAction {
  readonly kind: 'INSERT' | 'UPDATE' | 'DELETE';
  readonly subject: string;
  readonly detail?: string;
}

export type EntityState = 'new' | 'managed' | 'removed' | 'detached';

export interface EntityView {
  /** The same for the same instance in every step. */
  readonly instance: number;
  readonly label: string;
  /** The variables that hold it. */
  readonly names: readonly string[];
  readonly state: EntityState;
  /** False for a reference whose row has not been read. */
  readonly loaded: boolean;
  readonly hasRow: boolean;
  readonly lock?: string;
  readonly fields: readonly FieldView[];
}

export interface FieldView {
  readonly name: string;
  readonly value: string;
  /** Absent for a collection that is not loaded, and where there is no row. */
  readonly database?: string;
  /** `dirty`: the next flush writes it. `stale`: the row has changed since. `differs`: nothing will write it. */
  readonly status?: 'dirty' | 'stale' | 'differs' | 'lazy';
}
