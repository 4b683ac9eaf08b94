import type { Feature } from '../app/contributions.ts';
import { followWorkspace } from '../workers/analysis.ts';
import { GrammarPicker, SpringSwitch } from './GrammarPicker.tsx';

export default {
  // After saved work has been restored.
  beforePaint: [{ order: 100, run: followWorkspace }],
  queryHeader: [
    { label: 'Grammar', order: 80, Component: GrammarPicker },
    { label: 'Spring Data', order: 90, Component: SpringSwitch },
  ],
} satisfies Feature;
