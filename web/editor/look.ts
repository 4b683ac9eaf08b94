import type * as monaco from 'monaco-editor/editor';

/** Monaco and the plain editor that stands in for it share these, so that nothing moves when one replaces the other. */
export const FONT = { family: '"JetBrains Mono", ui-monospace, monospace', size: 13, lineHeight: 21 };
export const PADDING = 10;
/** Room for line numbers, and the gap after them in pixels. */
export const GUTTER = { characters: 4, gap: 14 };

export const EDITOR_OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  fontFamily: FONT.family,
  fontSize: FONT.size,
  lineHeight: FONT.lineHeight,
  padding: { top: PADDING, bottom: PADDING },
  lineNumbersMinChars: GUTTER.characters,
  lineDecorationsWidth: GUTTER.gap,
  automaticLayout: true,
  wordWrap: 'on',
  wrappingIndent: 'none',
  folding: false,
  glyphMargin: false,
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  guides: { indentation: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  renderLineHighlightOnlyWhenFocus: true,
  // The default dims an empty last line's number until it cannot be read.
  renderFinalNewline: 'on',
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, useShadows: false, alwaysConsumeMouseWheel: false },
  fixedOverflowWidgets: true,
  hover: { above: false },
  wordBasedSuggestions: 'off',
  // Enter after a word that is already complete starts a line.
  acceptSuggestionOnEnter: 'smart',
  unusualLineTerminators: 'off',
  'semanticHighlighting.enabled': true,
};
