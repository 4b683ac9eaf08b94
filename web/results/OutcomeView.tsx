import { CircleOff, CircleStop, TextCursorInput, Timer } from 'lucide-react';
import type { Span } from '../../core/problem.ts';
import { countOf } from '../../core/wording.ts';
import type { Failure, Model } from '../database/protocol.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState, ErrorState } from '../ui/States.tsx';
import { ChangeGrid } from './ChangeGrid.tsx';
import { MAX_RESULT_ROWS } from './limits.ts';
import { type Outcome, summaryOf } from './outcome.ts';
import { ResultGrid } from './ResultGrid.tsx';
import styles from './Results.module.css';

interface OutcomeViewProps {
  readonly outcome: Outcome;
  /** What it ran on. */
  readonly model: Model;
  /** Goes to the place of an error in the query. */
  readonly onReveal?: (span: Span) => void;
}

/** Fills a flex column. */
export function OutcomeView({ outcome, model, onReveal }: OutcomeViewProps) {
  if (outcome.kind === 'failure')
    return <FailureView title={summaryOf(outcome)} failure={outcome.failure} onReveal={onReveal} />;
  if (outcome.kind === 'change' && outcome.changes.length === 0) {
    return (
      <EmptyState icon={CircleOff} title="No row changed">
        {outcome.count === 0 ? 'The statement matched no row.' : 'The rows that it matched already had these values.'}
      </EmptyState>
    );
  }
  const isEmpty = outcome.kind === 'rows' && outcome.rows.length === 0;
  return (
    <div className={styles.outcome} data-empty={isEmpty || undefined}>
      {outcome.kind === 'rows' ? (
        <ResultGrid label="Rows" columns={outcome.columns} rows={outcome.rows} model={model} />
      ) : (
        <ChangeGrid changes={outcome.changes} model={model} />
      )}
      {isEmpty && <p className={styles.none}>The query ran, and no row matched.</p>}
      {outcome.truncated && (
        <p className={styles.bar} data-tone="info">
          Cut at {countOf(MAX_RESULT_ROWS, 'row')}. There are more.
        </p>
      )}
    </div>
  );
}

interface FailureViewProps extends Pick<OutcomeViewProps, 'onReveal'> {
  readonly title: string;
  readonly failure: Failure;
}

function FailureView({
  title,
  failure: { kind, message, problems: [problem] = [], databaseMessage },
  onReveal,
}: FailureViewProps) {
  const restored = 'The data is as it was before the run.';
  if (kind === 'stopped')
    return (
      <EmptyState icon={CircleStop} title={title}>
        {restored}
      </EmptyState>
    );
  if (kind === 'parameter')
    return (
      <EmptyState icon={TextCursorInput} tone="info" title={message}>
        Its input is under the query.
      </EmptyState>
    );
  if (kind === 'timeLimit') {
    return (
      <EmptyState icon={Timer} tone="warning" title={title}>
        {message} {restored} Is a join condition missing?
      </EmptyState>
    );
  }
  const action = problem && onReveal && (
    <Button size="small" onPress={() => onReveal(problem)}>
      Show in the query
    </Button>
  );
  return (
    <ErrorState title={title} action={action}>
      <p>{kind === 'crashed' ? `${message} It is being restarted. ${restored}` : message}</p>
      {kind === 'data' && <p>Open Data, under the schema, to mend it.</p>}
      {databaseMessage && (
        <details className={styles.original}>
          <summary>What PostgreSQL said</summary>
          <code>{databaseMessage}</code>
        </details>
      )}
    </ErrorState>
  );
}
