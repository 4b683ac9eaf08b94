import type { Feature } from '../app/contributions.ts';
import { ExamplesMenu } from './ExamplesMenu.tsx';

export default {
  queryHeader: [{ label: 'Examples', order: 10, Component: ExamplesMenu }],
} satisfies Feature;
