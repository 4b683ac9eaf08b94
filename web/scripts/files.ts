import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The file itself, or all the files under a folder, in order. */
export function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}
