import { type ReactNode, Suspense } from 'react';
import { classes } from './classes.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import styles from './Pane.module.css';
import { LoadingState } from './States.tsx';

interface PaneProps {
  /** The name of the landmark region, and its title. */
  readonly label: string;
  /** Shown in place of the title, such as a list of tabs. */
  readonly heading?: ReactNode;
  /** Shown after the title, such as a count. */
  readonly detail?: ReactNode;
  readonly actions?: ReactNode;
  readonly footer?: ReactNode;
  readonly className?: string;
  /** Laid out as a column that scrolls. An error in here stays in here. */
  readonly children: ReactNode;
}

export function Pane({ label, heading, detail, actions, footer, className, children }: PaneProps) {
  return (
    <section aria-label={label} className={classes(styles.pane, className)} tabIndex={-1} data-pane>
      <div className={styles.bar}>
        {heading ?? <h2 className={styles.title}>{label}</h2>}
        {detail}
        <div className={styles.actions}>{actions}</div>
      </div>
      <div className={styles.body}>
        <ErrorBoundary name={label}>
          <Suspense fallback={<LoadingState />}>{children}</Suspense>
        </ErrorBoundary>
      </div>
      {footer && <div className={styles.footer}>{footer}</div>}
    </section>
  );
}
