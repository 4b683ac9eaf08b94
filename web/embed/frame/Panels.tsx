import { Play } from 'lucide-react';
import { type ComponentType, lazy, Suspense, useEffect, useState } from 'react';
import { useDatabaseStatus } from '../../database/client.ts';
import { DatabaseProgress } from '../../database/DatabaseProgress.tsx';
import { markInQuery } from '../../editor/commands.ts';
import { WithAnalysis } from '../../problems/WithAnalysis.tsx';
import { summaryOf } from '../../results/outcome.ts';
import { useResults } from '../../results/store.ts';
import { useLayout } from '../../store/layout.ts';
import { useSelection } from '../../store/selection.ts';
import { useWorkspace } from '../../store/workspace.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { EmptyState, LoadingState } from '../../ui/States.tsx';
import { Tab, TabList, TabPanel, Tabs } from '../../ui/Tabs.tsx';
import { PANES, type PaneId } from '../settings.ts';
import styles from './Frame.module.css';
import { isInElement } from './host.ts';

const OutcomeView = lazy(async () => ({ default: (await import('../../results/OutcomeView.tsx')).OutcomeView }));
const SqlView = lazy(async () => ({ default: (await import('../../sql/SqlView.tsx')).SqlView }));
const SyntaxTree = lazy(async () => ({ default: (await import('../../tree/SyntaxTree.tsx')).SyntaxTree }));
const SchemaSummary = lazy(() => import('./SchemaSummary.tsx'));

type TabId = Exclude<PaneId, 'problems'>;

const CONTENTS: Record<TabId, ComponentType> = { results: Results, sql: Sql, tree: Tree, schema: Schema };

/** The panes under the query, as tabs. Results alone take no room until there are some. */
export function Panels({ panes }: { readonly panes: readonly PaneId[] }) {
  const hasSchema = useWorkspace(({ schema }) => schema !== undefined);
  const tabs = panes.filter((pane): pane is TabId => pane !== 'problems' && (hasSchema || pane !== 'results'));
  const [chosen, setChosen] = useState<unknown>(tabs.find((tab) => tab !== 'results'));
  // Run asks the layout for the results.
  useEffect(() => useLayout.subscribe(({ pane }) => setChosen(pane)), []);
  const isIdle = useResults(({ latest, activity }) => !latest && activity === 'none');
  const selected = tabs.find((tab) => tab === chosen) ?? tabs[0];
  if (!selected || (isInElement && isIdle && tabs.join() === 'results')) return null;

  const Content = CONTENTS[selected];
  return (
    <Tabs className={styles.panels} selectedKey={selected} onSelectionChange={setChosen}>
      <div className={styles.tabs}>
        <TabList aria-label="Panes" data-alone={tabs.length === 1 || undefined}>
          {tabs.map((tab) => (
            <Tab key={tab} id={tab}>
              {PANES[tab]}
            </Tab>
          ))}
        </TabList>
        {selected === 'results' && <Summary />}
      </div>
      <TabPanel key={selected} id={selected} className={styles.panel} data-pane-id={selected}>
        <section aria-label={PANES[selected]}>
          <ErrorBoundary name={PANES[selected]}>
            <Suspense fallback={<LoadingState />}>
              <Content />
            </Suspense>
          </ErrorBoundary>
        </section>
      </TabPanel>
    </Tabs>
  );
}

function Summary() {
  const outcome = useResults(({ latest }) => latest?.outcome);
  return (
    <span role="status" className={styles.caption}>
      {outcome && outcome.kind !== 'failure' && summaryOf(outcome)}
    </span>
  );
}

function Results() {
  const { latest, activity } = useResults();
  const hasFailed = useDatabaseStatus(({ phase }) => phase === 'failed');
  if (hasFailed || activity === 'slow' || (!latest && activity === 'running')) return <DatabaseProgress />;
  if (latest) return <OutcomeView outcome={latest.outcome} model={latest.run} />;
  return (
    <EmptyState icon={Play} title="No results yet">
      The query runs on PostgreSQL, here in your browser.
    </EmptyState>
  );
}

function Sql() {
  const workspace = useWorkspace((all) => all);
  const pointer = useSelection((selection) => selection.pointer);
  return <SqlView text={workspace.query} options={workspace} offset={pointer} onMark={markInQuery} />;
}

function Tree() {
  return (
    <WithAnalysis empty={null}>{(analysis) => <SyntaxTree analysis={analysis} onMark={markInQuery} />}</WithAnalysis>
  );
}

function Schema() {
  return <SchemaSummary schema={useWorkspace(({ schema }) => schema)} />;
}
