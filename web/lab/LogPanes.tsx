import { Fragment, memo, type ReactNode, useEffect, useRef } from 'react';
import type { StatementView, Step } from '../../core/runtime/script/trace/trace.ts';
import { countOf } from '../../core/wording.ts';
import { Badge } from '../ui/Badge.tsx';
import { Coloured } from '../ui/Code.tsx';
import { Pane } from '../ui/Pane.tsx';
import styles from './Log.module.css';
import { useRun, useStep } from './run.ts';

/** Both logs show their end, so that a step costs the same however long the run is. */
const SHOWN_STATEMENTS = 60;
const SHOWN_LINES = 500;
const SHOWN_LINE_LENGTH = 2000;

export function SqlCount() {
  return <Badge>{countOf(useStep()?.statementCount ?? 0, 'statement')}</Badge>;
}

export function OutputCount() {
  const count = useStep()?.outputCount;
  return count ? <Badge>{count}</Badge> : null;
}

export function SqlPane() {
  const steps = useRun(({ outcome }) => outcome?.trace.steps) ?? [];
  const position = useRun((state) => state.position);
  const sent = steps
    .slice(0, position + 1)
    .flatMap((step) => step.statements.map((statement) => ({ statement, step })));
  const hasSeveral = steps.some(({ managers }) => managers.length > 1);
  const shown = sent.slice(-SHOWN_STATEMENTS);
  return (
    <Pane label="SQL" detail={<SqlCount />}>
      <Log empty={sent.length === 0 ? 'Nothing has been sent yet.' : undefined}>
        {shown.map(({ statement, step }, index) => {
          const previous = shown.slice(0, index).findLast((each) => each.statement.number)?.statement.number ?? 0;
          const gap = statement.number ? statement.number - previous - 1 : 0;
          return (
            <Fragment key={sent.length - shown.length + index}>
              {gap > 0 && <li className={styles.gap}>{countOf(gap, 'statement')} not shown</li>}
              <Statement
                statement={statement}
                isNew={step === steps[position]}
                sender={hasSeveral ? senderOf(statement, step) : undefined}
              />
            </Fragment>
          );
        })}
      </Log>
    </Pane>
  );
}

function senderOf({ manager }: StatementView, { managers }: Step): string {
  return managers.find(({ number }) => number === manager)?.name ?? `manager ${manager + 1}`;
}

interface StatementProps {
  readonly statement: StatementView;
  readonly isNew: boolean;
  readonly sender: string | undefined;
}

const Statement = memo(function Statement({
  statement: { number, sql, values, rows, failed },
  isNew,
  sender,
}: StatementProps) {
  const bound = values.map((value, index) => `$${index + 1} = ${value ?? 'null'}`).join(', ');
  const facts = [
    bound,
    failed ? 'failed' : rows !== undefined && `→ ${countOf(rows, 'row')}`,
    sender && `by ${sender}`,
  ].filter(Boolean);
  return (
    <li className={styles.statement} data-new={isNew || undefined} data-failed={failed}>
      <span className={styles.number}>{number}</span>
      <div>
        <Coloured text={sql.replace(/\n\s*/g, ' ')} language="sql" />{' '}
        {facts.map((fact, index) => (
          <span key={index} className={styles.fact}>
            {fact}
          </span>
        ))}
      </div>
    </li>
  );
});

export function OutputPane() {
  const output = useRun(({ outcome }) => outcome?.trace.output) ?? [];
  const before = useRun(({ outcome, position }) => outcome?.trace.steps[position - 1]?.outputCount ?? 0);
  const count = useStep()?.outputCount ?? 0;
  const first = Math.max(count - SHOWN_LINES, 0);
  return (
    <Pane label="Output">
      <Log empty={count === 0 ? 'Nothing has been printed yet.' : undefined}>
        {first > 0 && <li className={styles.gap}>{countOf(first, 'line')} not shown</li>}
        {output.slice(first, count).map((line, index) => (
          <li key={first + index} className={styles.line} data-new={first + index >= before || undefined}>
            {line.length > SHOWN_LINE_LENGTH ? `${line.slice(0, SHOWN_LINE_LENGTH)}…` : line}
          </li>
        ))}
      </Log>
    </Pane>
  );
}

/** Keeps its newest entry in sight. */
function Log({ empty, children }: { readonly empty: string | undefined; readonly children: ReactNode }) {
  const list = useRef<HTMLOListElement>(null);
  const step = useStep();
  useEffect(() => {
    if (step && list.current) list.current.scrollTop = list.current.scrollHeight;
  }, [step]);
  if (empty) return <p className={styles.empty}>{empty}</p>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard has to reach it
    <ol ref={list} className={styles.log} tabIndex={0}>
      {children}
    </ol>
  );
}
