import type { ServiceContext } from '../workers/context.ts';

/** About 40,000 nodes. Indentation makes the JSON of a deep tree far larger than its query. */
const MAX_JSON_LENGTH = 10_000_000;

export function treeAsJson(context: ServiceContext, text: string): string {
  const json = JSON.stringify(context.analyze(text).root, undefined, 2);
  if (json.length > MAX_JSON_LENGTH) {
    throw new Error(`It is longer than ${MAX_JSON_LENGTH.toLocaleString('en')} characters.`);
  }
  return json;
}
