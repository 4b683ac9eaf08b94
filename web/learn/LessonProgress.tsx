import { Circle, CircleCheck, CircleDot } from 'lucide-react';
import type { Lesson } from './course.ts';
import styles from './LearnView.module.css';
import { useSolvedCount } from './progress.ts';

export function LessonProgress({ lesson }: { readonly lesson: Lesson }) {
  const { done, total } = useSolvedCount([lesson]);
  const Icon = done === total ? CircleCheck : done > 0 ? CircleDot : Circle;
  const tone = done === total ? 'success' : done > 0 ? 'info' : undefined;
  const label = done === total ? 'Finished' : `${done} of ${total} solved`;
  return <Icon size={15} className={styles.progress} data-tone={tone} role="img" aria-label={label} />;
}
