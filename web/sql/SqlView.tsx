import { Code, Database } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Span } from '../../core/problem.ts';
import { useAnswer } from '../results/useAnswer.ts';
import { Callout, EmptyState, ErrorState, LoadingState } from '../ui/States.tsx';
import { languageService } from '../workers/client.ts';
import type { LanguageOptions } from '../workers/protocol.ts';
import { MarkedSql } from './MarkedSql.tsx';
import styles from './Sql.module.css';
import type { Sql } from './service.ts';

export const sqlService = languageService<typeof import('./service.ts')>('sql');

interface SqlViewProps {
  readonly text: string;
  readonly options: LanguageOptions;
  /** The place in the JPQL whose SQL is marked. */
  readonly offset?: number;
  /** Hears of the JPQL behind the SQL under the pointer. */
  readonly onMark?: (span: Span | undefined) => void;
}

export function NeedsModel() {
  return (
    <EmptyState icon={Database} title="SQL needs a model">
      Tables and columns come from entities. Pick a sample model, or import your own.
    </EmptyState>
  );
}

/** A query's SQL, as it is typed. While the query has errors, the last SQL stays, so that nothing jumps. */
export function SqlView({ text, options: { grammar, schema, spring }, offset, onMark }: SqlViewProps) {
  const question = useMemo(
    () => () => sqlService({ grammar, schema, spring }).sqlOf(text),
    [text, grammar, schema, spring],
  );
  const { value: sql, failure } = useAnswer(question);
  const [lastGood, setLastGood] = useState<Sql>();
  if (sql?.text !== undefined && sql !== lastGood) setLastGood(sql);

  if (!schema) return <NeedsModel />;
  if (text.trim() === '')
    return (
      <EmptyState icon={Code} title="No query">
        Its SQL shows here as you type.
      </EmptyState>
    );
  if (failure) return <ErrorState title="The SQL could not be made">{failure}</ErrorState>;
  if (!sql) return <LoadingState label="Translating…" />;
  if (sql.text === undefined && sql.isValid) {
    return (
      <div className={styles.notes}>
        {[...new Set(sql.errors.map(({ message }) => message))].map((message) => (
          <Callout key={message} tone="warning" title="This query has no SQL here">
            {message}
          </Callout>
        ))}
      </div>
    );
  }
  if (!lastGood)
    return (
      <EmptyState icon={Code} title="No SQL yet">
        It shows once the query has no errors.
      </EmptyState>
    );
  const isCurrent = lastGood.source === text;
  const legend =
    sql === lastGood ? sql.placeholders.join(', ') : 'The query has errors. This is the SQL from before them.';
  return (
    <>
      <MarkedSql
        text={lastGood.text ?? ''}
        pairs={lastGood.pairs}
        isStale={sql !== lastGood}
        {...(isCurrent && { offset, onMark })}
      />
      {legend && (
        <p className={styles.legend} data-tone={sql === lastGood ? undefined : 'warning'}>
          {legend}
        </p>
      )}
    </>
  );
}
