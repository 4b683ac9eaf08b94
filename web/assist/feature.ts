import type { Feature } from '../app/contributions.ts';
import { FormatButton } from './FormatButton.tsx';
import { FORMAT_KEYS, formatQuery } from './formatting.ts';

export default {
  editorToolbar: [{ label: 'Format', order: 20, Component: FormatButton }],
  shortcuts: [{ group: 'Query', keys: FORMAT_KEYS, label: 'Format the query', view: 'query', run: formatQuery }],
} satisfies Feature;
