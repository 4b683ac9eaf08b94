import { CircleStop, Layers } from 'lucide-react';
import type { ManagerView, PendingAction, Step } from '../../core/runtime/script/trace/trace.ts';
import { countOf } from '../../core/wording.ts';
import { DatabaseProgress } from '../database/DatabaseProgress.tsx';
import type { Failure } from '../database/protocol.ts';
import { Badge } from '../ui/Badge.tsx';
import { Pane } from '../ui/Pane.tsx';
import { EmptyState, ErrorState } from '../ui/States.tsx';
import { useIsNarrow } from '../ui/useIsNarrow.ts';
import styles from './Context.module.css';
import { EntityList } from './EntityList.tsx';
import { useIsCurrent, useRun, useStep } from './run.ts';
import { StepMessages } from './StepMessages.tsx';

export function ContextPane() {
  const step = useStep();
  const isCurrent = useIsCurrent();
  const isRunning = useRun(({ controller }) => controller !== undefined);
  const failure = useRun((state) => state.failure);
  const detail =
    step &&
    !isRunning &&
    (isCurrent ? (
      <span className={styles.aside}>after line {step.line}</span>
    ) : (
      <Badge tone="warning">From an earlier run</Badge>
    ));
  return (
    <Pane label="Persistence context" detail={detail}>
      {isRunning ? <DatabaseProgress /> : failure ? <Failed failure={failure} /> : <Contexts step={step} />}
    </Pane>
  );
}

function Failed({ failure: { kind, message } }: { readonly failure: Failure }) {
  if (kind !== 'stopped') return <ErrorState title="The script could not run">{message}</ErrorState>;
  return (
    <EmptyState icon={CircleStop} title="Stopped">
      The data is as it was.
    </EmptyState>
  );
}

function Contexts({ step }: { readonly step: Step | undefined }) {
  const isNarrow = useIsNarrow();
  if (!step || (step.managers.length === 0 && !isNarrow)) {
    return (
      <EmptyState icon={Layers} title="No persistence context">
        {step?.thrown ? 'The script did not get as far as using one.' : 'The script has no statement to run.'}
      </EmptyState>
    );
  }
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard has to reach it
    <div className={styles.contexts} tabIndex={0}>
      {isNarrow && <StepMessages step={step} />}
      {step.managers.map((manager) => (
        <Manager key={manager.number} manager={manager} />
      ))}
      {step.unmanaged.length > 0 && (
        <section aria-label="Outside any context" className={styles.group}>
          <h3>Outside any context</h3>
          <EntityList entities={step.unmanaged} />
        </section>
      )}
    </div>
  );
}

function Manager({ manager }: { readonly manager: ManagerView }) {
  const { name, open, transaction, readsSnapshot, entities, entityCount, pending, pendingCount } = manager;
  return (
    <section aria-label={`Context of ${name}`} className={styles.group}>
      <div className={styles.heading}>
        <h3>
          <code>{name}</code>
        </h3>
        {!open && <Badge>closed</Badge>}
        {open && transaction === 'none' && <Badge>no transaction</Badge>}
        {transaction === 'active' && <Badge tone="info">in a transaction</Badge>}
        {transaction === 'rollbackOnly' && <Badge tone="error">marked for rollback</Badge>}
        {readsSnapshot && <Badge tone="warning">reads a snapshot (modelled)</Badge>}
        <span className={styles.count}>{countOf(entityCount, 'entity', 'entities')}</span>
      </div>
      {pendingCount > 0 && <Pending actions={pending} count={pendingCount} />}
      <EntityList entities={entities} />
      {entityCount > entities.length && (
        <p className={styles.aside}>and {countOf(entityCount - entities.length, 'more entity', 'more entities')}</p>
      )}
    </section>
  );
}

function Pending({ actions, count }: { readonly actions: readonly PendingAction[]; readonly count: number }) {
  return (
    <div className={styles.pending}>
      <span>At the next flush</span>
      <ol aria-label="Pending actions">
        {actions.map(({ kind, subject, detail }, index) => (
          <li key={index}>
            <b>{kind}</b> {subject} {detail && <span className={styles.aside}>{detail}</span>}
          </li>
        ))}
        {count > actions.length && (
          <li className={styles.aside}>and {countOf(count - actions.length, 'more', 'more')}</li>
        )}
      </ol>
    </div>
  );
}
