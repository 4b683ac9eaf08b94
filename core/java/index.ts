export { type JavaForm, queryToJava } from './clipboard/copy.ts';
export { type PastedQuery, queryFromJava } from './clipboard/paste.ts';
export { exportJava } from './export/files.ts';
export { type ImportOptions, type ImportResult, importJava } from './import.ts';
export type { ImportProblem, JavaFile } from './notes.ts';
export type { FoundQuery } from './queries/found-query.ts';
