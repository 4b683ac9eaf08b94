import { expect } from 'vitest';
import { catalogOf } from '../schema/catalog.ts';
import { readSchema } from '../schema/read.ts';
import { type ImportResult, importJava } from './import.ts';

/** Imports each text as a file named by its position, and checks that the schema could be stored and read again. */
export async function imported(...texts: string[]): Promise<ImportResult> {
  const result = await importJava(texts.map((text, index) => ({ name: `File${index + 1}.java`, text })));
  expect(readSchema(result.schema).problems).toEqual([]);
  return result;
}

/** The definition of a type, from texts that import without any note. */
export async function definitionOf(name: string, ...texts: string[]) {
  const { schema, problems } = await imported(...texts);
  expect(problems).toEqual([]);
  return catalogOf(schema).find(name)?.definition;
}

/** The attributes of the type `A`. */
export async function attributesOfA(...texts: string[]) {
  return catalogOf((await imported(...texts)).schema).findManaged('A')?.attributes;
}

export async function notesOn(...texts: string[]): Promise<string[]> {
  const { problems } = await imported(...texts);
  return problems.map(({ severity, file, line, message }) => `${severity} ${file}:${line} ${message}`);
}
