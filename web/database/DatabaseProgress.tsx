import { RotateCw } from 'lucide-react';
import { Button } from '../ui/Button.tsx';
import { ErrorState, LoadingState, Progress } from '../ui/States.tsx';
import { startDatabase, useDatabaseStatus } from './client.ts';
import styles from './DatabaseProgress.module.css';

/** Fills a pane while a call is awaited: how far the database has come, why it failed, or else `label`. */
export function DatabaseProgress({ label = 'Running…' }: { readonly label?: string }) {
  const status = useDatabaseStatus();
  switch (status.phase) {
    case 'failed':
      return (
        <ErrorState
          title="The database could not load"
          action={
            <Button size="small" icon={RotateCw} onPress={startDatabase}>
              Try again
            </Button>
          }
        >
          Queries are still checked and translated to SQL. {status.reason}
        </ErrorState>
      );
    case 'downloading':
    case 'starting':
      return (
        <div className={styles.progress}>
          {status.phase === 'downloading' ? (
            <Progress label="Downloading PostgreSQL" value={status.share} />
          ) : (
            <Progress label="Starting PostgreSQL" />
          )}
        </div>
      );
    case 'loading':
      return <LoadingState label="Loading the data…" />;
    case 'idle':
    case 'ready':
      return <LoadingState label={label} />;
  }
}
