import { MAX_NAME_LENGTH } from './limits.ts';

const EXTENSION = '.jpql.json';

/** Browsers number a second download of the same name, before or inside its extension. */
const WORKSPACE_FILE = /( ?\(\d+\))?\.jpql( ?\(\d+\))?\.json$/i;

export function isWorkspaceFileName(fileName: string): boolean {
  return WORKSPACE_FILE.test(fileName);
}

/** The workspace's name. */
export function nameIn(fileName: string): string {
  return fileName.replace(isWorkspaceFileName(fileName) ? WORKSPACE_FILE : /\.\w+$/, '');
}

export function fileNameOf(name = ''): string {
  const safe = name.replace(/[\p{C}\\/:*?"<>|\s]+/gu, ' ').replace(/^[ .]+/, '');
  return `${[...safe].slice(0, MAX_NAME_LENGTH).join('').trim() || 'workspace'}${EXTENSION}`;
}
