import type { WorkspaceDocument } from './format/document.ts';

/** Tells documents apart, well enough for a list of recent work. `crypto.subtle` is missing from pages without HTTPS. */
export function fingerprintOf(document: WorkspaceDocument): string {
  const text = JSON.stringify(document);
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul((high ^ code) + (high >>> 15), 0x85ebca6b);
  }
  return [text.length, low >>> 0, high >>> 0].map((part) => part.toString(36)).join('-');
}
