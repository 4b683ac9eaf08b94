import { FlaskConical } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../app/contributions.ts';

const LabView = lazy(async () => ({ default: (await import('./LabView.tsx')).LabView }));

const shortcut = (keys: string, label: string, act: (run: typeof import('./run.ts')) => void) =>
  ({ keys, label, group: 'Lab', view: 'lab', run: () => void import('./run.ts').then(act) }) as const;

export default {
  views: [{ id: 'lab', label: 'Lab', icon: FlaskConical, order: 10, Component: LabView }],
  shortcuts: [
    shortcut('Mod+Enter', 'Run the script', ({ run }) => run('last')),
    shortcut('F10', 'Step forward', ({ stepBy }) => stepBy(1)),
    shortcut('F9', 'Step back', ({ stepBy }) => stepBy(-1)),
  ],
} satisfies Feature;
