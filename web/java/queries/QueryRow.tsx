import { CircleDashed, CircleMinus } from 'lucide-react';
import type { FoundQuery } from '../../../core/java/queries/found-query.ts';
import type { Problem } from '../../../core/problem.ts';
import { ToneIcon } from '../../ui/ToneIcon.tsx';
import { Place } from '../Place.tsx';
import styles from './ProjectQueries.module.css';
import type { Status } from './status.ts';

/** More than fits in a row. */
const PREVIEW_LENGTH = 300;

const REASONS: Readonly<Record<NonNullable<FoundQuery['setAside']>, string>> = {
  native: 'Native SQL, so it is not checked.',
  dynamic: 'Not a constant, so it is not checked. The unknown parts stand in braces.',
  ambiguous: 'Its entity shares its name with another. Import its module alone to check it.',
};

export interface Row {
  readonly query: FoundQuery;
  readonly status: Status;
  readonly problem: Problem | null | undefined;
}

export function QueryRow({ query, status, problem }: Row) {
  const remark = query.setAside ? REASONS[query.setAside] : problem?.message;
  return (
    <>
      <StatusIcon status={status} />
      <span className={styles.name}>{query.name}</span>
      {remark ? (
        <span className={styles.detail} title={remark}>
          {remark}
        </span>
      ) : (
        <code className={styles.detail}>{query.text.slice(0, PREVIEW_LENGTH)}</code>
      )}
      <Place file={query.file} line={query.line} />
    </>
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
