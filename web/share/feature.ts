import type { Feature } from '../app/contributions.ts';
import { followLinks } from './incoming.ts';
import { ShareButton } from './ShareButton.tsx';

export default {
  // After saved work has been restored, so that it stays on the screen if the link cannot be read.
  beforePaint: [{ order: 20, run: followLinks }],
  header: [{ label: 'Share', order: 20, Component: ShareButton }],
} satisfies Feature;
