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

/** The height of the editor. A longer query scrolls. */
export const LINES = { min: 2, max: 24 };

const HEIGHTS = { bars: 86, line: 21, panel: 220 };

/** A guess in pixels: of a demo as it starts, or of a `fixed` frame, which needs room for what a run will show. */
export function heightOf(settings: DemoSettings, frame: 'fitted' | 'fixed'): number {
  const lines = Math.min(Math.max(settings.query?.split('\n').length ?? 0, LINES.min), LINES.max);
  const panes = panesOf(settings);
  const startsOpen = panes.some((pane) => pane !== 'problems' && pane !== 'results');
  const hasPanel = startsOpen || (frame === 'fixed' && panes.length > 0);
  return HEIGHTS.bars + HEIGHTS.line * lines + (hasPanel ? HEIGHTS.panel : 0);
}
