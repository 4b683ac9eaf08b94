import type { Database } from '../database/database.ts';
import { executeScript, type ScriptOptions, type ScriptResult } from './execute-script.ts';

/**
 * Runs Java statements that use `em` and `emf`. What they commit stays in the database, and a transaction that they
 * leave open is rolled back.
 */
export function runScript(database: Database, script: string, options: ScriptOptions = {}): Promise<ScriptResult> {
  return executeScript(database, script, options);
}
