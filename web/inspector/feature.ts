import { lazy } from 'react';
import type { Feature } from '../app/contributions.ts';

const Inspector = lazy(async () => ({ default: (await import('./Inspector.tsx')).Inspector }));

export default { nodePanel: [{ label: 'Inspector', Component: Inspector }] } satisfies Feature;
