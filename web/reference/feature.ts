import { BookOpen } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../app/contributions.ts';
import { ProblemLink } from './ProblemLink.tsx';

const ReferenceView = lazy(async () => ({ default: (await import('./ReferenceView.tsx')).ReferenceView }));

export default {
  views: [{ id: 'reference', label: 'Reference', icon: BookOpen, order: 30, Component: ReferenceView }],
  problemExtras: [{ label: 'Explanation', Component: ProblemLink }],
} satisfies Feature;
