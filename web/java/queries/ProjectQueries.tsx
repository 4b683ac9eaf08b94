import { SearchX } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { FoundQuery } from '../../../core/java/queries/found-query.ts';
import { countOf } from '../../../core/wording.ts';
import { getWorkspace, openWorkspace, useWorkspace } from '../../store/workspace.ts';
import { Button } from '../../ui/Button.tsx';
import { SearchField } from '../../ui/Field.tsx';
import { EmptyState, ErrorState, Spinner } from '../../ui/States.tsx';
import styles from './ProjectQueries.module.css';
import { QueryList } from './QueryList.tsx';
import type { Row } from './QueryRow.tsx';
import { countWith, STATUSES, statusOf } from './status.ts';
import { checkQueries, type ProjectQueries as Project, useProjectQueries } from './store.ts';

export default function ProjectQueries() {
  const project = useProjectQueries();
  const { queries, verdicts, failure } = project;
  const [filter, setFilter] = useState('');
  const [opened, setOpened] = useState<FoundQuery>();
  const isStillOpen = useWorkspace(({ query }) => query === opened?.text);
  const rows = useMemo(() => rowsOf(queries, verdicts, filter), [queries, verdicts, filter]);

  if (failure) {
    return (
      <ErrorState title="The queries could not be checked" action={<Button onPress={checkQueries}>Try again</Button>}>
        {failure}
      </ErrorState>
    );
  }
  const open = (query: FoundQuery) => {
    setOpened(query);
    openWorkspace({ ...getWorkspace(), query: query.text, spring: query.spring, parameters: {} });
  };
  return (
    <>
      <div className={styles.bar}>
        <span className={styles.summary} role="status">
          {project.isChecking && <Spinner size={13} />}
          {summaryOf(project)}
        </span>
        <SearchField
          size="small"
          label="Filter queries"
          placeholder="Filter"
          className={styles.filter}
          value={filter}
          onChange={setFilter}
        />
      </div>
      {rows.length === 0 ? (
        <EmptyState icon={SearchX} title="No query has that in its name, file or text" />
      ) : (
        <QueryList rows={rows} opened={isStillOpen ? opened : undefined} onOpen={open} />
      )}
    </>
  );
}

/** Errors first, and otherwise as they were found. */
function rowsOf(queries: Project['queries'], verdicts: Project['verdicts'], filter: string): Row[] {
  const sought = filter.trim().toLowerCase();
  return queries
    .map((query) => ({ query, status: statusOf(query, verdicts), problem: verdicts.get(query) }))
    .filter(({ query }) => [query.name, query.file, query.text].some((text) => text.toLowerCase().includes(sought)))
    .sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));
}

function summaryOf(project: Project): string {
  if (countWith('unchecked', project) > 0) return 'Checking…';
  const [errors = 0, warnings = 0, valid = 0, , aside = 0] = STATUSES.map((status) => countWith(status, project));
  const parts = [
    errors > 0 && countOf(errors, 'error'),
    warnings > 0 && countOf(warnings, 'warning'),
    `${valid} valid`,
    aside > 0 && `${aside} set aside`,
  ];
  return parts.filter(Boolean).join(' · ');
}
