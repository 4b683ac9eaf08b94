export { type ImportOptions, type ImportResult, importJava } from './import.ts';
export type { ImportProblem, JavaFile } from './notes.ts';
export type { FoundQuery } from './queries/found-query.ts';
