import type { Feature } from '../app/contributions.ts';
import { assistance } from './assistance.ts';
import { FormatButton } from './FormatButton.tsx';
import { FORMAT_KEYS, formatQuery } from './formatting.ts';

const inEditor = { group: 'Editor', order: 55 };

export default {
  editorToolbar: [{ label: 'Format', order: 20, Component: FormatButton }],
  monaco: [assistance, { load: () => import('./schemaLinks.ts') }],
  shortcuts: [
    { group: 'Query', keys: FORMAT_KEYS, label: 'Format the query', view: 'query', run: formatQuery },
    { ...inEditor, keys: 'Ctrl+Space', label: 'Suggest what can stand here' },
    { ...inEditor, keys: 'Mod+Shift+Space', label: 'Show the signature of the function' },
    { ...inEditor, keys: 'F2', label: 'Rename a variable or a parameter' },
    { ...inEditor, keys: 'Mod+F12', label: 'Go to the declaration, or to the schema' },
  ],
} satisfies Feature;
