import { hrefOf } from '../store/route.ts';
import { type Lesson, PARTS } from './course.ts';
import styles from './LearnView.module.css';
import { LessonProgress } from './LessonProgress.tsx';

function keepInSight(link: HTMLElement | null): void {
  link?.scrollIntoView({ block: 'nearest' });
}

export function Contents({ current }: { readonly current: Lesson }) {
  return (
    <nav className={styles.contents} aria-label="Lessons" data-pane>
      {PARTS.map(({ title, lessons }) => (
        <div key={title}>
          <h2>{title}</h2>
          <ul>
            {lessons.map((lesson) => (
              <li key={lesson.id}>
                <a
                  href={hrefOf('learn', lesson.id)}
                  {...(lesson === current && { 'aria-current': 'page', ref: keepInSight })}
                >
                  <LessonProgress lesson={lesson} />
                  {lesson.title}
                </a>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}
