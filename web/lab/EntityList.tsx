import { ChevronRight } from 'lucide-react';
import { memo, useState } from 'react';
import type { EntityState, EntityView, FieldView } from '../../core/runtime/script/trace/trace.ts';
import { Badge } from '../ui/Badge.tsx';
import type { Tone } from '../ui/ToneIcon.tsx';
import styles from './Context.module.css';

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

/** With more entities than this, only the fields that differ are shown until one is opened. */
const FEW_ENTITIES = 2;

export function EntityList({ entities }: { readonly entities: readonly EntityView[] }) {
  if (entities.length === 0) return null;
  return (
    <ul className={styles.entities}>
      {entities.map((entity) => (
        <Entity
          key={entity.instance}
          entity={entity}
          startsOpen={entities.length <= FEW_ENTITIES && entity.names.length > 0}
        />
      ))}
    </ul>
  );
}

function statusOf({ status }: FieldView) {
  return status === undefined || status === 'lazy' ? undefined : STATUSES[status];
}

const Entity = memo(function Entity({
  entity,
  startsOpen,
}: {
  readonly entity: EntityView;
  readonly startsOpen: boolean;
}) {
  const [chosen, setChosen] = useState<boolean>();
  const isOpen = chosen ?? startsOpen;
  const { label, names, state, loaded, lock } = entity;
  const fields = isOpen ? entity.fields : entity.fields.filter(statusOf);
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
          <th scope="col">In memory</th>
          <th scope="col">{hasRow ? 'In the database' : 'No row in the database'}</th>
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
              <td>{field.database}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
