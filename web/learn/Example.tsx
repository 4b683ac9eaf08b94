import { ChevronUp, Play, RotateCw, SquareArrowOutUpRight } from 'lucide-react';
import { DatabaseProgress } from '../database/DatabaseProgress.tsx';
import { OutcomeView } from '../results/OutcomeView.tsx';
import type { Outcome } from '../results/outcome.ts';
import { runQuery } from '../results/run.ts';
import { IconButton } from '../ui/Button.tsx';
import { CodeBlock } from '../ui/Code.tsx';
import styles from './Card.module.css';
import { VISIBLE_MODEL } from './marking.ts';
import { openInPlayground } from './openInPlayground.ts';
import { useTask } from './useTask.ts';

export function Example({ query }: { readonly query: string }) {
  const { result, isRunning, start, clear } = useTask<Outcome>();
  const run = () => isRunning || start((signal) => runQuery(VISIBLE_MODEL, { query }, { signal }));
  // A query that is wrong stays wrong, while a database that failed may be back.
  const mayRetry = result?.kind === 'failure' && !result.failure.problems?.length;
  return (
    <div className={styles.card}>
      <div className={styles.example}>
        <CodeBlock text={query} language="jpql" plain />
        {result && !mayRetry ? (
          <IconButton icon={ChevronUp} size="small" label="Hide the result" onPress={clear} />
        ) : (
          <IconButton
            icon={mayRetry ? RotateCw : Play}
            size="small"
            variant="secondary"
            label={mayRetry ? 'Run this example again' : 'Run this example'}
            onPress={run}
          />
        )}
        <IconButton
          icon={SquareArrowOutUpRight}
          size="small"
          label="Open in the playground"
          onPress={() => openInPlayground(query)}
        />
      </div>
      {(isRunning || result) && (
        <div className={styles.result}>
          {result && !isRunning ? <OutcomeView outcome={result} model={VISIBLE_MODEL} /> : <DatabaseProgress />}
        </div>
      )}
    </div>
  );
}
