import { MapPinOff } from 'lucide-react';
import { use } from 'react';
import { ReadingPane } from '../reference/ReadingPane.tsx';
import { hrefOf, useRoute } from '../store/route.ts';
import { LinkButton } from '../ui/Button.tsx';
import { EmptyState } from '../ui/States.tsx';
import { Contents } from './Contents.tsx';
import { LESSONS } from './course.ts';
import styles from './LearnView.module.css';
import { LessonPage } from './LessonPage.tsx';
import { ModelSheet } from './ModelSheet.tsx';
import { Overview } from './Overview.tsx';
import { progressLoaded } from './progress.ts';

export function LearnView() {
  use(progressLoaded);
  const id = useRoute((route) => route.path[0]);
  const lesson = LESSONS.find((candidate) => candidate.id === id);

  function page() {
    if (lesson) return <LessonPage lesson={lesson} />;
    if (id === undefined) return <Overview />;
    const action = <LinkButton href={hrefOf('learn')}>Go to the course</LinkButton>;
    return <EmptyState icon={MapPinOff} title="The course has no such lesson" action={action} />;
  }

  return (
    <div className={styles.view} data-lesson={lesson ? true : undefined}>
      {lesson && <Contents current={lesson} />}
      <ReadingPane label={lesson ? 'Lesson' : 'Course'} address={id ?? ''} className={styles.page}>
        {page()}
      </ReadingPane>
      {lesson && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
        <aside className={styles.model} aria-label="The Company model" tabIndex={0} data-pane>
          <h2>The Company model</h2>
          <ModelSheet />
        </aside>
      )}
    </div>
  );
}
