import { useAnalysis } from '../store/analysis.ts';
import { ToneIcon } from '../ui/ToneIcon.tsx';
import styles from './StatusBar.module.css';
import { verdictOf } from './verdict.ts';

export function StatusBar() {
  const analysis = useAnalysis((state) => state.analysis);
  const verdict = analysis && !analysis.isBlank ? verdictOf(analysis) : undefined;
  return (
    <div className={styles.bar} role="status" aria-label="Verdict">
      {verdict && (
        <p className={styles.verdict} data-tone={verdict.tone}>
          <ToneIcon tone={verdict.tone} size={13} />
          {verdict.count && <strong>{verdict.count}</strong>} <span>{verdict.grammars}</span>
        </p>
      )}
      {verdict?.returns && (
        <p className={styles.returns} title={verdict.returns}>
          Returns <code>{verdict.returns}</code>
        </p>
      )}
    </div>
  );
}
