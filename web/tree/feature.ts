import type { Feature } from '../app/contributions.ts';

const group = 'Syntax tree';

export default {
  shortcuts: [
    { group, order: 70, keys: '↑+↓', label: 'Select the previous or next node' },
    { group, order: 70, keys: '←+→', label: 'Collapse or expand the node' },
    { group, order: 70, keys: 'Enter', label: 'Inspect the node' },
  ],
} satisfies Feature;
