/** What the element, the frame and the snippets agree on. The element's script includes it, so it imports nothing. */

export const SCRIPT_FILE = 'embed.js';
export const FRAME_FILE = 'embed.html';
export const DEMO_FILE = 'demo.html';

/** The element's attributes. The frame's address takes these too, and also `query` and `w`. */
export const ATTRIBUTES = [
  'model',
  'schema',
  'data',
  'parameters',
  'grammar',
  'spring',
  'panes',
  'theme',
  'readonly',
] as const;

/** As an author wrote them, and so unchecked. */
export type DemoSettings = { readonly [Name in (typeof ATTRIBUTES)[number] | 'query' | 'w']?: string };

export const PANES = { problems: 'Problems', results: 'Results', sql: 'SQL', tree: 'Syntax tree', schema: 'Schema' };
export type PaneId = keyof typeof PANES;

export const DEFAULT_PANES = 'problems,results';

export function wordsOf(list: string): string[] {
  return [...new Set(list.toLowerCase().split(/[\s,]+/))].filter(Boolean);
}

export function panesOf({ panes = DEFAULT_PANES }: DemoSettings): PaneId[] {
  return wordsOf(panes).filter((word): word is PaneId => Object.hasOwn(PANES, word));
}

/** A longer query scrolls. */
export const MAX_LINES = 24;

/** A guess in pixels: of a demo as it starts, or of a `fixed` frame, which needs room for what a run will show. */
export function heightOf(settings: DemoSettings, frame: 'fitted' | 'fixed'): number {
  const lines = Math.min(settings.query?.split('\n').length ?? 1, MAX_LINES);
  const panes = panesOf(settings);
  const startsOpen = panes.some((pane) => pane !== 'problems' && pane !== 'results');
  return 94 + 21 * lines + (startsOpen || (frame === 'fixed' && panes.length > 0) ? 240 : 0);
}
