import type { Step, ThrownView } from '../../core/runtime/script/trace/trace.ts';
import { countOf } from '../../core/wording.ts';
import { Button } from '../ui/Button.tsx';
import { Callout } from '../ui/States.tsx';
import styles from './Lab.module.css';
import { goTo, useRun } from './run.ts';

/** What is to be said beside a step: what it threw, what it stands for, and where providers differ. */
export function StepMessages({ step }: { readonly step: Step }) {
  const { thrown, turns, skipped, notes } = step;
  const steps = useRun(({ outcome }) => outcome?.trace.steps) ?? [];
  // Run ends on the last step, from where the earlier notes would go unseen.
  const noted = step === steps.at(-1) ? steps.filter((each) => each !== step && each.notes.length > 0) : [];
  if (!thrown && turns + skipped + notes.length + noted.length === 0) return null;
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
        {noted.length > 0 && (
          <p className={styles.noted}>
            Providers or databases differ at
            {noted.map((each) => (
              <Button key={steps.indexOf(each)} size="small" onPress={() => goTo(steps.indexOf(each))}>
                line {each.line}
              </Button>
            ))}
          </p>
        )}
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
