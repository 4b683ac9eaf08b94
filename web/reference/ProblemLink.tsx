import { CircleHelp } from 'lucide-react';
import type { Problem } from '../../core/problem.ts';
import { hrefOf } from '../store/route.ts';
import styles from './ProblemLink.module.css';

/** A plain link, since the list of problems is drawn again on each keystroke. */
export function ProblemLink({ problem: { code } }: { readonly problem: Problem }) {
  const label = `Explain ${code}`;
  return (
    <a className={styles.link} href={hrefOf('reference', 'problems', code)} aria-label={label} title={label}>
      <CircleHelp size={14} aria-hidden />
    </a>
  );
}
