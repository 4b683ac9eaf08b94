import type { Feature } from '../app/contributions.ts';
import { startDatabase } from '../database/client.ts';
import { ParameterStrip } from './ParameterStrip.tsx';
import { ResultsPane } from './ResultsPane.tsx';
import { RUN_KEYS, RunButtons } from './RunButtons.tsx';
import { rerunAsYouType } from './rerun.ts';
import { runNow } from './runner.ts';

export default {
  editorToolbar: [{ label: 'Run', order: 90, Component: RunButtons }],
  editorStrip: [{ label: 'Parameters', Component: ParameterStrip }],
  resultsPane: [{ label: 'Results', Component: ResultsPane }],
  shortcuts: [{ keys: RUN_KEYS, label: 'Run the query', group: 'Query', view: 'query', order: 10, run: runNow }],
  beforePaint: [{ run: rerunAsYouType }],
  whenReady: [{ run: startDatabase }],
} satisfies Feature;
