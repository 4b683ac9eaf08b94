import { editQuery } from '../editor/commands.ts';
import { difference } from '../editor/difference.ts';
import { getWorkspace } from '../store/workspace.ts';
import { messageOf } from '../ui/messageOf.ts';
import { notify } from '../ui/Notices.tsx';
import { languageService } from '../workers/client.ts';
import { type FormatSettings, useFormatSettings } from './settings.ts';

const assistService = languageService<typeof import('./service.ts')>('assist');

export const FORMAT_KEYS = 'Alt+Shift+F';

/** Keeps the choice, and shows at once what it does. */
export function formatWith(changes: Partial<FormatSettings>): Promise<void> {
  useFormatSettings.setState(changes);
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
