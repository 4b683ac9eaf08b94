import { CircleAlert, LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Label, ProgressBar } from 'react-aria-components';
import styles from './States.module.css';
import { type Tone, ToneIcon } from './ToneIcon.tsx';

interface StateProps {
  readonly title: string;
  /** A sentence or two under the title. */
  readonly children?: ReactNode;
  /** Buttons that lead out of this state. */
  readonly action?: ReactNode;
}

/** Fills a pane that has nothing to show. */
export function EmptyState(props: StateProps & { readonly icon: LucideIcon; readonly tone?: Tone }) {
  const { icon: Icon, tone, title, children, action } = props;
  return (
    <div className={styles.state} data-tone={tone} role={tone === 'error' ? 'alert' : undefined}>
      <span className={styles.icon}>
        <Icon size={16} aria-hidden />
      </span>
      <p className={styles.title}>{title}</p>
      {children && <div className={styles.detail}>{children}</div>}
      {action && <div className={styles.actions}>{action}</div>}
    </div>
  );
}

export function ErrorState(props: StateProps) {
  return <EmptyState icon={CircleAlert} tone="error" {...props} />;
}

/** Fades in after a moment, so that a short wait shows nothing. */
export function LoadingState({ label = 'Loading…' }: { readonly label?: string }) {
  return (
    <div className={styles.loading} role="status">
      <Spinner />
      {label}
    </div>
  );
}

export function Spinner({ size = 15 }: { readonly size?: number }) {
  return <LoaderCircle size={size} className={styles.spinner} aria-hidden />;
}

/** `value` runs from 0 to 1; without one, the bar shows only that work goes on. */
export function Progress({ label, value }: { readonly label: string; readonly value?: number }) {
  return (
    <ProgressBar className={styles.progress} value={value} maxValue={1} isIndeterminate={value === undefined}>
      {({ percentage, valueText }) => (
        <>
          <Label>{label}</Label>
          <span>{valueText}</span>
          <span className={styles.track}>
            <span className={styles.fill} style={percentage === undefined ? undefined : { width: `${percentage}%` }} />
          </span>
        </>
      )}
    </ProgressBar>
  );
}

interface CalloutProps extends Partial<StateProps> {
  readonly tone?: Tone;
}

/** A message that stays in the flow of a pane or a dialog. */
export function Callout({ tone = 'info', title, children, action }: CalloutProps) {
  return (
    <div className={styles.callout} data-tone={tone} role={tone === 'error' ? 'alert' : undefined}>
      <ToneIcon tone={tone} />
      <div className={styles.message}>
        {title && <strong>{title}</strong>}
        {children && <div>{children}</div>}
        {action && <div className={styles.actions}>{action}</div>}
      </div>
    </div>
  );
}
