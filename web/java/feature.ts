import { lazy } from 'react';
import type { Feature } from '../app/contributions.ts';
import { CopyAsMenu } from './CopyAsMenu.tsx';
import { JavaActions } from './JavaActions.tsx';
import { JavaOverlays } from './JavaOverlays.tsx';
import { QueriesBadge } from './queries/QueriesBadge.tsx';
import { keepAcrossReloads } from './queries/session.ts';
import { followWorkspace, QUERIES_TAB, useHasQueries } from './queries/store.ts';

export default {
  beforePaint: [
    { order: 90, run: followWorkspace },
    { order: 90, run: keepAcrossReloads },
  ],
  schemaActions: [{ label: 'Java import', order: 10, Component: JavaActions }],
  editorToolbar: [{ label: 'Copy as', order: 10, Component: CopyAsMenu }],
  treeTabs: [
    {
      id: QUERIES_TAB,
      label: 'Project',
      order: 90,
      Component: lazy(() => import('./queries/ProjectQueries.tsx')),
      Badge: QueriesBadge,
      useIsShown: useHasQueries,
    },
  ],
  overlays: [{ label: 'Java dialogs', Component: JavaOverlays }],
  queryEditor: [{ load: () => import('./paste.ts') }],
} satisfies Feature;
