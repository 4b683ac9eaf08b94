import type { Step, ThrownView } from '../../core/runtime/script/trace/trace.ts';
import { Callout } from '../ui/States.tsx';
import { countOf } from './countOf.ts';
import styles from './Lab.module.css';

/** What is to be said beside a step: what it threw, what it stands for, and where providers differ. */
export function StepMessages({ step: { thrown, turns, skipped, notes } }: { readonly step: Step }) {
  if (!thrown && turns + skipped + notes.length === 0) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard has to reach it
    <section aria-label="About this step" className={styles.messages} tabIndex={0}>
      <div className={styles.callouts}>
        {thrown && <Thrown thrown={thrown} />}
        {turns > 0 && <Callout>This step stands for {countOf(turns, 'more turn')} of the loop.</Callout>}
        {skipped > 0 && (
          <Callout>
            The run had too many steps to keep, so the {countOf(skipped, 'step')} before this one are taken as one.
          </Callout>
        )}
        {notes.map((note) => (
          <Callout key={note}>{note}</Callout>
        ))}
      </div>
    </section>
  );
}

function Thrown({ thrown: { type, message, cause, explanation, caught } }: { readonly thrown: ThrownView }) {
  const title = type === undefined ? 'The Lab cannot run this' : caught ? `${type}, caught by the script` : type;
  return (
    <Callout tone={caught ? 'warning' : 'error'} title={title}>
      <p>{message}</p>
      {cause && <p className={styles.aside}>Caused by {cause}</p>}
      {explanation && <p className={styles.explanation}>{explanation}</p>}
    </Callout>
  );
}
