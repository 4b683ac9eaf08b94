import { create } from 'zustand';
import type { KeywordCase } from '../../core/format/words.ts';
import { preferences } from '../ui/preferences.ts';

export const KEYWORD_CASES: readonly { readonly id: KeywordCase; readonly label: string }[] = [
  { id: 'upper', label: 'UPPER CASE' },
  { id: 'lower', label: 'lower case' },
  { id: 'as-typed', label: 'As typed' },
];

export interface FormatSettings {
  readonly keywordCase: KeywordCase;
  readonly oneLine: boolean;
}

export const useFormatSettings = create<FormatSettings>(() => ({
  keywordCase: KEYWORD_CASES.find(({ id }) => id === preferences.getItem('keyword-case'))?.id ?? 'upper',
  oneLine: preferences.getItem('one-line') === 'true',
}));

useFormatSettings.subscribe(({ keywordCase, oneLine }) => {
  preferences.setItem('keyword-case', keywordCase);
  preferences.setItem('one-line', String(oneLine));
});
