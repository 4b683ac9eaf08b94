import { CircleDashed, CircleMinus } from 'lucide-react';
import { ListBoxItem } from 'react-aria-components';
import type { FoundQuery } from '../../../core/java/queries/found-query.ts';
import type { Problem } from '../../../core/problem.ts';
import { ToneIcon } from '../../ui/ToneIcon.tsx';
import { Place } from '../Place.tsx';
import styles from './ProjectQueries.module.css';
import type { Status } from './status.ts';

export const ROW_HEIGHT = 42;

/** More than fits in a row. */
const PREVIEW_LENGTH = 300;

const REASONS: Readonly<Record<NonNullable<FoundQuery['setAside']>, string>> = {
  native: 'Native SQL, so it is not checked.',
  dynamic: 'Not a constant, so it is not checked. The unknown parts stand in braces.',
  ambiguous: 'Its entity shares its name with another. Import its module alone to check it.',
};

interface QueryRowProps {
  readonly id: number;
  readonly query: FoundQuery;
  readonly status: Status;
  readonly problem: Problem | null | undefined;
}

export function QueryRow({ id, query, status, problem }: QueryRowProps) {
  const remark = query.setAside ? REASONS[query.setAside] : problem?.message;
  return (
    <ListBoxItem id={id} textValue={query.name} className={styles.row} style={{ height: ROW_HEIGHT }}>
      <StatusIcon status={status} />
      <span className={styles.name}>{query.name}</span>
      <Place file={query.file} line={query.line} />
      {remark ? (
        <span className={styles.detail} title={remark}>
          {remark}
        </span>
      ) : (
        <code className={styles.detail}>{query.text.slice(0, PREVIEW_LENGTH)}</code>
      )}
    </ListBoxItem>
  );
}

function StatusIcon({ status }: { readonly status: Status }) {
  switch (status) {
    case 'aside':
      return <CircleMinus size={15} role="img" aria-label="set aside" />;
    case 'unchecked':
      return <CircleDashed size={15} role="img" aria-label="not yet checked" />;
    default:
      return <ToneIcon tone={status === 'valid' ? 'success' : status} label={status} />;
  }
}
