import { create } from 'zustand';
import { preferences } from '../ui/preferences.ts';

export const THEME_CHOICES = ['system', 'light', 'dark'] as const;
export type ThemeChoice = (typeof THEME_CHOICES)[number];

interface ThemeState {
  readonly choice: ThemeChoice;
  /** The choice, with `system` resolved. */
  readonly theme: 'light' | 'dark';
}

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

export const useTheme = create<ThemeState>(() => ({ choice: 'system', theme: 'light' }));

/** Shows a theme without remembering it. */
export function applyTheme(choice: ThemeChoice): void {
  const systemTheme = systemIsDark.matches ? 'dark' : 'light';
  const theme = choice === 'system' ? systemTheme : choice;
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ choice, theme });
}

export function chooseTheme(choice: ThemeChoice): void {
  preferences.setItem('theme', choice);
  applyTheme(choice);
}

export function restoreTheme(): void {
  const stored = preferences.getItem('theme');
  applyTheme(THEME_CHOICES.find((choice) => choice === stored) ?? 'system');
}

systemIsDark.addEventListener('change', () => applyTheme(useTheme.getState().choice));
