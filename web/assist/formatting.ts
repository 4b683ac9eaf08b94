import { create } from 'zustand';
import type { KeywordCase } from '../../core/format/words.ts';
import { editQuery } from '../editor/commands.ts';
import { difference } from '../editor/difference.ts';
import { getWorkspace } from '../store/workspace.ts';
import { messageOf } from '../ui/messageOf.ts';
import { notify } from '../ui/Notices.tsx';
import { preferences } from '../ui/preferences.ts';
import { assistService } from './client.ts';

export const FORMAT_KEYS = 'Alt+Shift+F';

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

/** Keeps the choice, and shows at once what it does. */
export function formatWith(changes: Partial<FormatSettings>): Promise<void> {
  useFormatSettings.setState(changes);
  const { keywordCase, oneLine } = useFormatSettings.getState();
  preferences.setItem('keyword-case', keywordCase);
  preferences.setItem('one-line', String(oneLine));
  return formatQuery();
}

export async function formatQuery(): Promise<void> {
  const { query } = getWorkspace();
  try {
    const text = await assistService().formatted(query, useFormatSettings.getState());
    if (text !== query && getWorkspace().query === query) editQuery([difference(query, text)]);
  } catch (error) {
    notify({ tone: 'error', title: 'The query was not formatted', description: messageOf(error) });
  }
}
