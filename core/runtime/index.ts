export type { Cell, Dataset, ParameterValues } from '../data/dataset.ts';
export { type Database, openDatabase } from './database/database.ts';
export type { Model, OpenOptions } from './database/engine.ts';
export { RunError, type RunErrorKind } from './database/errors.ts';
export type { RunOptions, RunResult } from './database/run.ts';
