import { useTheme } from '../store/theme.ts';
import { COLOURS } from '../ui/colouring/scanner.ts';
import type { Monaco } from './extension.ts';

/** The design token for each of Monaco's colours. */
const TOKENS: Record<string, readonly string[]> = {
  surface: ['editor.background', 'editorGutter.background', 'input.background'],
  'surface-raised': ['editorWidget.background', 'menu.background', 'editorMarkerNavigation.background'],
  text: [
    'foreground',
    'editor.foreground',
    'editorWidget.foreground',
    'editorLineNumber.activeForeground',
    'list.activeSelectionForeground',
    'quickInputList.focusForeground',
    'editorSuggestWidget.selectedIconForeground',
    'menu.foreground',
    'menu.selectionForeground',
  ],
  'text-muted': ['descriptionForeground'],
  'code-punctuation': ['1', '2', '3', '4', '5', '6'].map((level) => `editorBracketHighlight.foreground${level}`),
  'text-faint': ['editorLineNumber.foreground', 'editorInlayHint.foreground', 'editor.placeholder.foreground'],
  border: ['menu.separatorBackground'],
  'border-strong': ['editorWidget.border', 'editorHoverWidget.border', 'menu.border', 'editorBracketMatch.border'],
  hover: ['editorInlayHint.background', 'list.hoverBackground', 'editorBracketMatch.background'],
  pressed: ['editor.wordHighlightBackground', 'editor.wordHighlightStrongBackground', 'scrollbarSlider.background'],
  'surface-sunken': ['editor.lineHighlightBackground', 'editor.lineHighlightBorder'],
  accent: [
    'focusBorder',
    'editorCursor.foreground',
    'editorInfo.foreground',
    'editorLightBulb.foreground',
    'editorLightBulbAutoFix.foreground',
    'textLink.foreground',
    'list.highlightForeground',
    'list.focusHighlightForeground',
  ],
  'accent-mark': ['editor.selectionBackground', 'list.activeSelectionBackground', 'menu.selectionBackground'],
  'accent-soft': ['editor.inactiveSelectionBackground', 'editor.selectionHighlightBackground'],
  error: ['editorError.foreground', 'editorOverviewRuler.errorForeground'],
  warning: ['editorWarning.foreground', 'editorOverviewRuler.warningForeground'],
};

/** Monaco wants plain hexadecimal colours, which only the browser can work out from a token. */
function resolveColour(token: string): string {
  const probe = document.body.appendChild(document.createElement('span'));
  probe.style.color = `var(--${token})`;
  const [red = 0, green = 0, blue = 0, alpha = 1] =
    getComputedStyle(probe)
      .color.match(/[\d.]+/g)
      ?.map(Number) ?? [];
  probe.remove();
  const channels = alpha < 1 ? [red, green, blue, alpha * 255] : [red, green, blue];
  return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}

export function followTheme(monaco: Monaco): void {
  const apply = () => {
    const { theme } = useTheme.getState();
    const colours = Object.entries(TOKENS).flatMap(([token, names]) => {
      const colour = resolveColour(token);
      return names.map((name) => [name, colour]);
    });
    monaco.editor.defineTheme(theme, {
      base: theme === 'dark' ? 'vs-dark' : 'vs',
      inherit: false,
      colors: Object.fromEntries(colours),
      rules: [
        { token: '', foreground: resolveColour('text') },
        { token: 'variable', foreground: resolveColour('text') },
        ...COLOURS.map((token) => ({ token, foreground: resolveColour(`code-${token}`) })),
      ],
    });
    monaco.editor.setTheme(theme);
  };
  apply();
  useTheme.subscribe(apply);
}
