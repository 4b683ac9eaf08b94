import { Table2 } from 'lucide-react';
import { useMemo } from 'react';
import type { Schema } from '../../core/schema/format.ts';
import { useAnswer } from '../results/useAnswer.ts';
import { CodeBlock } from '../ui/Code.tsx';
import { Callout, EmptyState, ErrorState, LoadingState } from '../ui/States.tsx';
import styles from './Sql.module.css';
import { NeedsModel, sqlService } from './SqlView.tsx';

export function TablesView({ schema }: { readonly schema: Schema | undefined }) {
  const { value, failure } = useAnswer(useMemo(() => () => sqlService({ schema }).tables(), [schema]));
  if (!schema) return <NeedsModel />;
  if (failure) return <ErrorState title="The tables could not be made">{failure}</ErrorState>;
  if (!value) return <LoadingState />;
  if (value.ddl.trim() === '')
    return (
      <EmptyState icon={Table2} title="No tables">
        The schema has no entities yet.
      </EmptyState>
    );
  return (
    <>
      {value.notes.length > 0 && (
        <div className={styles.notes}>
          <Callout title="Where the tables depart from the schema">
            {[...new Set(value.notes)].map((note) => (
              <p key={note}>{note}</p>
            ))}
          </Callout>
        </div>
      )}
      <CodeBlock text={value.ddl} language="sql" copy="DDL" plain />
    </>
  );
}
