import type { Feature } from '../app/contributions.ts';
import { DataButton } from './DataButton.tsx';

export default {
  schemaActions: [{ label: 'Data', order: 60, Component: DataButton }],
} satisfies Feature;
