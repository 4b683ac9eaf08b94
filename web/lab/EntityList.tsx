import { ChevronRight } from 'lucide-react';
import { memo, useState } from 'react';
import type { EntityState, EntityView, FieldView, Step } from '../../core/runtime/script/trace/trace.ts';
import { Badge } from '../ui/Badge.tsx';
import type { Tone } from '../ui/ToneIcon.tsx';
import styles from './Context.module.css';
import { useRun, useStep } from './run.ts';

const STATE_TONES: Record<EntityState, Tone | undefined> = {
  new: 'info',
  managed: 'success',
  removed: 'error',
  detached: undefined,
};

const STATUSES = {
  dirty: { label: 'dirty', tone: 'warning', help: 'The next flush writes this.' },
  stale: { label: 'stale', tone: 'error', help: 'The row has changed since this was read.' },
  differs: { label: 'not saved', tone: 'info', help: 'It differs from the database, and no flush will write it.' },
} as const;

export function EntityList({ entities }: { readonly entities: readonly EntityView[] }) {
  const step = useStep();
  const previous = useRun(({ outcome, position }) => outcome?.trace.steps[position - 1]);
  if (entities.length === 0) return null;
  // With several in play, each shows only its telling fields until it is opened.
  const named = entitiesIn(step).filter(({ names }) => names.length > 0);
  return (
    <ul className={styles.entities}>
      {entities.map((entity) => (
        <Entity
          key={entity.instance}
          entity={entity}
          before={entitiesIn(previous).find(({ instance }) => instance === entity.instance)}
          startsOpen={named.length === 1 && named[0] === entity}
        />
      ))}
    </ul>
  );
}

function entitiesIn(step: Step | undefined): EntityView[] {
  return step ? [...step.managers.flatMap(({ entities }) => entities), ...step.unmanaged] : [];
}

function statusOf({ status }: FieldView) {
  return status === undefined || status === 'lazy' ? undefined : STATUSES[status];
}

/** Whether it differs from the database, or has changed in this step. */
function isTelling(field: FieldView, before: EntityView | undefined): boolean {
  return (
    statusOf(field) !== undefined ||
    !!before?.fields.some(({ name, value }) => name === field.name && value !== field.value)
  );
}

interface EntityProps {
  readonly entity: EntityView;
  /** As it was a step earlier. */
  readonly before: EntityView | undefined;
  readonly startsOpen: boolean;
}

const Entity = memo(function Entity({ entity, before, startsOpen }: EntityProps) {
  const [chosen, setChosen] = useState<boolean>();
  const isOpen = chosen ?? startsOpen;
  const { label, names, state, loaded, lock } = entity;
  const fields = isOpen ? entity.fields : entity.fields.filter((field) => isTelling(field, before));
  return (
    <li className={styles.entity} aria-label={`${label}, ${state}`}>
      <button type="button" className={styles.summary} aria-expanded={isOpen} onClick={() => setChosen(!isOpen)}>
        <ChevronRight size={13} aria-hidden />
        <code className={styles.label}>{label}</code>
        <code className={styles.names}>{names.join(', ')}</code>
        {!loaded && <Badge>not loaded</Badge>}
        {lock && <Badge tone="info">{lock}</Badge>}
        <Badge tone={STATE_TONES[state]}>{state}</Badge>
      </button>
      {fields.length > 0 && <Fields fields={fields} hasRow={entity.hasRow} />}
    </li>
  );
});

function Fields({ fields, hasRow }: { readonly fields: readonly FieldView[]; readonly hasRow: boolean }) {
  return (
    <table className={styles.fields}>
      <thead>
        <tr>
          <th scope="col">Attribute</th>
          <th scope="col">{hasRow ? 'In memory' : 'In memory, with no row in the database'}</th>
          {hasRow && <th scope="col">In the database</th>}
        </tr>
      </thead>
      <tbody>
        {fields.map((field) => {
          const status = statusOf(field);
          return (
            <tr key={field.name} data-tone={status?.tone}>
              <th scope="row">{field.name}</th>
              <td data-lazy={field.status === 'lazy' || undefined}>
                {field.value}
                {status && (
                  <span className={styles.status} title={status.help}>
                    {status.label}
                  </span>
                )}
              </td>
              {hasRow && <td>{field.database}</td>}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
