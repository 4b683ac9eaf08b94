import type { ResultTable } from '../../core/data/result-table.ts';
import type { Span } from '../../core/problem.ts';
import { countOf, listOf } from '../../core/wording.ts';
import type { Model } from '../database/protocol.ts';
import { OutcomeView } from '../results/OutcomeView.tsx';
import { ResultGrid } from '../results/ResultGrid.tsx';
import { Callout } from '../ui/States.tsx';
import styles from './Card.module.css';
import { type Mark, VISIBLE_MODEL } from './marking.ts';
import { Prose } from './Prose.tsx';

interface MarkViewProps {
  readonly mark: Mark;
  /** The explanation of the solution, shown once the answer is right. */
  readonly why: string;
  readonly onReveal: (span: Span) => void;
}

const ON_OTHER_DATA =
  'It is right on this data, but not on a second set. Does it rely on values that only happen to fit?';

export function MarkView({ mark, why, onReveal }: MarkViewProps) {
  switch (mark.verdict) {
    case 'right':
    case 'failed':
      return (
        <>
          {mark.verdict === 'right' && (
            <Callout tone="success" title="Right">
              <Prose text={why} />
            </Callout>
          )}
          <div className={styles.table}>
            <OutcomeView outcome={mark.outcome} model={VISIBLE_MODEL} onReveal={onReveal} />
          </div>
        </>
      );
    case 'wrongKind':
      return (
        <Callout tone="warning" title="Not yet">
          The task asks for {mark.wanted === 'rows' ? 'a query that returns rows' : 'a statement that changes the data'}
          .
        </Callout>
      );
    case 'wrongColumns':
      return (
        <Callout tone="warning" title="Not yet">
          Your query selects {countOf(mark.given, 'item')}, and the task asks for {mark.wanted.length}:{' '}
          {listOf(
            mark.wanted.map(({ type }) => type),
            'and',
          )}
          .
        </Callout>
      );
    case 'wrongRows':
      return (
        <>
          <Callout tone="warning" title="Not yet">
            {mark.model === VISIBLE_MODEL ? 'It runs, but its result differs from the one asked for.' : ON_OTHER_DATA}
          </Callout>
          <div className={styles.differences}>
            <Rows title="Missing rows" table={mark.missing} model={mark.model} />
            <Rows title="Extra rows" table={mark.extra} model={mark.model} />
          </div>
        </>
      );
    case 'wrongOrder':
      return (
        <>
          <Callout tone="warning" title="The right rows, in the wrong order">
            Row {mark.row + 1} is out of place. {mark.model !== VISIBLE_MODEL && ON_OTHER_DATA}
          </Callout>
          <Rows title="Your rows" table={mark.given} model={mark.model} />
        </>
      );
  }
}

function Rows({ title, table, model }: { readonly title: string; readonly table: ResultTable; readonly model: Model }) {
  if (table.rows.length === 0) return null;
  return (
    <div>
      <h5>
        {title} ({table.rows.length})
      </h5>
      <div className={styles.table}>
        <ResultGrid label={title} columns={table.columns} rows={table.rows} model={model} />
      </div>
    </div>
  );
}
