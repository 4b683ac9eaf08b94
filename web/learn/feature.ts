import { GraduationCap } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../app/contributions.ts';

const LearnView = lazy(async () => ({ default: (await import('./LearnView.tsx')).LearnView }));

export default {
  views: [{ id: 'learn', label: 'Learn', icon: GraduationCap, order: 20, Component: LearnView }],
  shortcuts: [{ keys: 'Mod+Enter', label: 'Check the answer', group: 'Learn' }],
} satisfies Feature;
