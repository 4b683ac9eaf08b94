import type { SchemaProblem } from '../../core/schema/schema-problem.ts';
import { ToneIcon } from '../ui/ToneIcon.tsx';
import styles from './SchemaPane.module.css';

const MAX_LISTED = 50;

interface ProblemStripProps<P> {
  readonly problems: readonly P[];
  readonly placeOf?: (problem: P) => string;
  readonly onGoTo: (problem: P) => void;
}

/** The schema's problems under the form or the JSON. Each leads to its place. */
export function ProblemStrip<P extends SchemaProblem>({ problems, placeOf, onGoTo }: ProblemStripProps<P>) {
  if (problems.length === 0) return null;
  return (
    <ul className={styles.problems} aria-label="What the schema needs">
      {problems.slice(0, MAX_LISTED).map((problem) => (
        <li key={`${problem.path.join()} ${problem.message}`}>
          <button type="button" onClick={() => onGoTo(problem)}>
            <ToneIcon tone={problem.severity} label={problem.severity} size={14} />
            <span>
              {problem.message} {placeOf && <span className={styles.place}>{placeOf(problem)}</span>}
            </span>
          </button>
        </li>
      ))}
      {problems.length > MAX_LISTED && <li className={styles.more}>And {problems.length - MAX_LISTED} more.</li>}
    </ul>
  );
}
