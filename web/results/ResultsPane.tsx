import { Database, Play, Sparkles, Undo2 } from 'lucide-react';
import { lazy } from 'react';
import { countRows, generateForAll } from '../data/actions.ts';
import { useDatabaseStatus } from '../database/client.ts';
import { DatabaseProgress } from '../database/DatabaseProgress.tsx';
import { revealInQuery } from '../editor/commands.ts';
import { useWorkspace } from '../store/workspace.ts';
import { Keys } from '../ui/Badge.tsx';
import { Button } from '../ui/Button.tsx';
import { Pane } from '../ui/Pane.tsx';
import { EmptyState } from '../ui/States.tsx';
import { Switch } from '../ui/Toggle.tsx';
import { ExportMenu } from './ExportMenu.tsx';
import { HistoryMenu } from './HistoryMenu.tsx';
import { summaryOf } from './outcome.ts';
import styles from './Results.module.css';
import { RUN_KEYS } from './RunButtons.tsx';
import { keepChangedData, restoreData, setRerunsAsYouType, useIsOutdated, useResults } from './store.ts';

const OutcomeView = lazy(async () => ({ default: (await import('./OutcomeView.tsx')).OutcomeView }));

export function ResultsPane() {
  const outcome = useResults(({ latest }) => latest?.outcome);
  const reruns = useResults(({ rerunsAsYouType }) => rerunsAsYouType);
  const actions = (
    <>
      <Switch className={styles.rerun} isSelected={reruns} onChange={setRerunsAsYouType}>
        As you type
      </Switch>
      <HistoryMenu />
      <ExportMenu table={outcome?.kind === 'rows' ? outcome : undefined} />
    </>
  );
  return (
    <Pane label="Results" detail={<Summary />} actions={actions}>
      <Content />
      <DataBar />
    </Pane>
  );
}

function Summary() {
  const latest = useResults((state) => state.latest);
  const isSlow = useResults(({ activity }) => activity === 'slow');
  const isEdited = useIsOutdated();
  const summary = latest && latest.outcome.kind !== 'failure' && !isSlow ? summaryOf(latest.outcome) : '';
  return (
    <span className={styles.summary}>
      <span role="status">{summary}</span>
      {isEdited && !isSlow && <span className={styles.stale}>{summary ? ' · ' : 'From '}before your edit</span>}
    </span>
  );
}

function Content() {
  const latest = useResults((state) => state.latest);
  const isSlow = useResults(({ activity }) => activity === 'slow');
  const phase = useDatabaseStatus((status) => status.phase);
  const hasSchema = useWorkspace(({ schema }) => schema !== undefined);
  const isCurrent = useWorkspace(({ query }) => query === latest?.run.query);
  const shown =
    latest?.outcome.kind === 'failure' && latest.outcome.failure.kind === 'unavailable' ? undefined : latest;

  if (!hasSchema) {
    return (
      <EmptyState icon={Database} title="Running needs a model">
        Pick a sample model, or import your own entities.
      </EmptyState>
    );
  }
  if (isSlow || phase === 'failed' || (!shown && (phase === 'downloading' || phase === 'starting')))
    return <DatabaseProgress />;
  if (shown)
    return <OutcomeView outcome={shown.outcome} model={shown.run} onReveal={isCurrent ? revealInQuery : undefined} />;
  return (
    <EmptyState icon={Play} title="No results yet">
      Press <Keys shortcut={RUN_KEYS} /> to run the query on PostgreSQL, here in your browser.
    </EmptyState>
  );
}

/** Says so when queries see other rows than the user may expect: changed ones, or none. */
function DataBar() {
  const isChanged = useResults(({ changedData }) => changedData !== undefined);
  const isEmpty = useWorkspace(({ schema, data }) => Boolean(schema?.entities.length) && countRows(data) === 0);
  if (isChanged) {
    return (
      <div className={styles.bar} data-tone="warning">
        <p>The data has been changed.</p>
        <Button size="small" variant="quiet" tooltip="Make these rows the workspace's own" onPress={keepChangedData}>
          Keep
        </Button>
        <Button size="small" icon={Undo2} onPress={restoreData}>
          Restore original data
        </Button>
      </div>
    );
  }
  if (!isEmpty) return null;
  return (
    <div className={styles.bar} data-tone="info">
      <p>This model has no data yet.</p>
      <Button size="small" icon={Sparkles} onPress={() => generateForAll()}>
        Generate rows
      </Button>
    </div>
  );
}
