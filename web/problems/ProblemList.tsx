import { type LucideIcon, Wrench } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Pressable } from 'react-aria-components';
import { type Fix, type Problem, SEVERITIES, type Span } from '../../core/problem.ts';
import { Button } from '../ui/Button.tsx';
import { ToneIcon } from '../ui/ToneIcon.tsx';
import styles from './ProblemList.module.css';
import { placesOf } from './places.ts';

/** The list is drawn again on each keystroke, so a long one is shown in parts. */
const PAGE_SIZE = 25;
const MAX_FIXES = 3;

const worstFirst = (a: Problem, b: Problem) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);

interface ProblemListProps {
  /** The text that the problems are about. */
  readonly text: string;
  readonly problems: readonly Problem[];
  readonly onReveal?: (span: Span) => void;
  /** Hears the span of the problem under the pointer. */
  readonly onMark?: (span: Span | undefined) => void;
  /** Without it, no fix is offered. */
  readonly onFix?: (fix: Fix) => void;
  readonly renderFixes?: (problem: Problem) => ReactNode;
  readonly renderExtra?: (problem: Problem) => ReactNode;
}

export function ProblemList({ text, problems, onReveal, onMark, onFix, renderFixes, renderExtra }: ProblemListProps) {
  const [limit, setLimit] = useState(PAGE_SIZE);
  const shown = problems.toSorted(worstFirst).slice(0, limit);
  const placeAt = placesOf(text);
  return (
    <ul className={styles.list} onPointerLeave={() => onMark?.(undefined)}>
      {shown.map((problem, index) => {
        const { line, column } = placeAt(problem.start);
        return (
          <li key={index} className={styles.problem} onPointerMove={() => onMark?.(problem)}>
            <ToneIcon tone={problem.severity} label={problem.severity} />
            <div className={styles.content}>
              <Pressable onPress={() => onReveal?.(problem)}>
                {/* biome-ignore lint/a11y/useSemanticElements: a real button cannot wrap like text, with the fixes after its last word */}
                <span role="button" tabIndex={0} className={styles.message}>
                  {problem.message}
                </span>
              </Pressable>
              {onFix && <Fixes fixes={problem.fixes} onFix={onFix} />}
              {renderFixes?.(problem)}
            </div>
            <span className={styles.place} title={`Line ${line}, column ${column}`}>
              {line}:{column}
            </span>
            <span className={styles.extra}>{renderExtra?.(problem)}</span>
          </li>
        );
      })}
      {problems.length > limit && (
        <li className={styles.more}>
          <Button size="small" variant="quiet" onPress={() => setLimit(limit * 4)}>
            Show more ({problems.length - limit} left)
          </Button>
        </li>
      )}
    </ul>
  );
}

function Fixes({ fixes, onFix }: { readonly fixes: readonly Fix[]; readonly onFix: (fix: Fix) => void }) {
  return fixes
    .slice(0, MAX_FIXES)
    .map((fix) => <FixButton key={fix.title} icon={Wrench} title={fix.title} onPress={() => onFix(fix)} />);
}

interface FixButtonProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly onPress: () => void;
}

export function FixButton({ icon, title, onPress }: FixButtonProps) {
  return (
    <Button size="small" icon={icon} className={styles.fix} onPress={onPress}>
      {title}
    </Button>
  );
}
