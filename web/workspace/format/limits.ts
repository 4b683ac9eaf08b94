/** Bytes in a workspace file. */
export const MAX_WORKSPACE_BYTES = 100_000_000;

/** Lists and objects inside each other, in a row or a parameter. */
export const MAX_VALUE_DEPTH = 64;

/** Characters in the name of a workspace. */
export const MAX_NAME_LENGTH = 80;

/** "5 MB" */
export function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toLocaleString('en', { maximumFractionDigits: 1 })} MB`;
}
