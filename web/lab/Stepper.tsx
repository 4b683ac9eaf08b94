import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import { Slider, SliderThumb, SliderTrack } from 'react-aria-components';
import { Button, IconButton } from '../ui/Button.tsx';
import { goTo, stepBy, useCanRun, useIsCurrent, useRun } from './run.ts';
import styles from './Stepper.module.css';

/** No button is disabled at either end of the run, since that would take the focus away from under the keyboard. */
export function Stepper() {
  const recorded = useRun(({ outcome }) => outcome?.trace.steps);
  const steps = (useIsCurrent() && recorded) || [];
  const position = useRun((state) => state.position);
  const canRun = useCanRun();
  const step = steps[position];
  const last = steps.length - 1;
  const idle = { size: 'small', isDisabled: !step } as const;
  return (
    <div className={styles.stepper}>
      <IconButton {...idle} icon={ChevronFirst} label="First step" onPress={() => goTo(0)} />
      <Button
        {...idle}
        icon={ChevronLeft}
        collapses
        aria-label="Step back"
        tooltip="Step back"
        shortcut="F9"
        onPress={() => stepBy(-1)}
      >
        Back
      </Button>
      <Button
        size="small"
        icon={ChevronRight}
        isDisabled={!canRun}
        aria-label="Step forward"
        tooltip="Step forward"
        shortcut="F10"
        onPress={() => stepBy(1)}
      >
        Step
      </Button>
      <IconButton {...idle} icon={ChevronLast} label="Last step" onPress={() => goTo(last)} />
      <Slider
        aria-label="Step"
        className={styles.slider}
        isDisabled={last < 1}
        minValue={1}
        maxValue={Math.max(steps.length, 2)}
        value={step ? position + 1 : 1}
        onChange={(value) => goTo(value - 1)}
      >
        <SliderTrack className={styles.track}>
          {steps.map(
            ({ thrown, statements }, index) =>
              (thrown || statements.some(({ number }) => number)) && (
                <span
                  key={index}
                  className={styles.tick}
                  data-thrown={thrown && true}
                  style={{ left: `${(100 * index) / Math.max(last, 1)}%` }}
                />
              ),
          )}
          <SliderThumb className={styles.thumb} />
        </SliderTrack>
      </Slider>
      <span role="status" className={styles.position}>
        {step
          ? `Step ${position + 1} of ${steps.length}, line ${step.line}`
          : recorded?.length
            ? 'Changed since the run'
            : 'Not run yet'}
      </span>
    </div>
  );
}
