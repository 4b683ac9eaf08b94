import type { Feature } from '../app/contributions.ts';
import { DataButton, DataDialog } from './DataButton.tsx';

export default {
  schemaActions: [{ label: 'Data', order: 60, Component: DataButton }],
  overlays: [{ label: 'Data', Component: DataDialog }],
} satisfies Feature;
