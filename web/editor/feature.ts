import type { Feature } from '../app/contributions.ts';
import { revealInQuery } from './commands.ts';

const group = 'Editor';

export default {
  shortcuts: [
    { group: 'Page', order: 1, keys: 'Alt+Shift+Q', label: 'Go to the query editor', run: () => revealInQuery() },
    { group, keys: 'Esc+Tab', label: 'Leave the editor: one key, then the other' },
    { group, keys: 'Mod+.', label: 'Fix the problem at the cursor' },
    { group, keys: 'F8', label: 'Go to the next problem' },
    { group, order: 60, keys: 'Mod+F', label: 'Find and replace' },
    { group, order: 60, keys: 'Mod+/', label: 'Comment out the line' },
    { group, order: 60, keys: 'Mod+Z', label: 'Undo' },
  ],
} satisfies Feature;
