import { lazy } from 'react';
import type { Feature } from '../app/contributions.ts';

export default {
  treeTabs: [
    { id: 'sql', label: 'SQL', Component: lazy(async () => ({ default: (await import('./SqlTab.tsx')).SqlTab })) },
  ],
} satisfies Feature;
