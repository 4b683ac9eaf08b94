import type { Feature } from '../app/contributions.ts';
import { restore, startAutosave } from './autosave.ts';

export default {
  beforePaint: [
    { order: 0, run: startAutosave },
    { order: 10, run: restore },
  ],
} satisfies Feature;
