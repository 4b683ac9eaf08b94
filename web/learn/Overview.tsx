import { ArrowRight } from 'lucide-react';
import { hrefOf } from '../store/route.ts';
import { LinkButton } from '../ui/Button.tsx';
import { Progress } from '../ui/States.tsx';
import { LESSONS, PARTS } from './course.ts';
import { LessonProgress } from './LessonProgress.tsx';
import styles from './Overview.module.css';
import { solved, useSolvedCount } from './progress.ts';

export function Overview() {
  const { done, total } = useSolvedCount(LESSONS);
  const next = solved.useValues((values) =>
    LESSONS.find(({ exercises }) => exercises.some(({ id }) => !values.has(id))),
  );
  return (
    <article className={styles.overview}>
      <header>
        <h2>Learn JPQL</h2>
        <p>
          {LESSONS.length} short lessons, from the first SELECT to bulk statements. Your answers run on a real
          PostgreSQL in this page, and any query that gives the right rows passes.
        </p>
        <div className={styles.start}>
          {next && (
            <LinkButton variant="primary" icon={ArrowRight} href={hrefOf('learn', next.id)}>
              {done === 0 ? 'Start the course' : `Continue: ${next.title}`}
            </LinkButton>
          )}
          <Progress label={`${done} of ${total} exercises solved`} value={done / total} />
        </div>
      </header>
      {PARTS.map(({ title, lessons }) => (
        <section key={title}>
          <h3>{title}</h3>
          <ul>
            {lessons.map((lesson) => (
              <li key={lesson.id}>
                <a href={hrefOf('learn', lesson.id)}>
                  <strong>
                    {LESSONS.indexOf(lesson) + 1}. {lesson.title}
                  </strong>
                  <LessonProgress lesson={lesson} />
                  <span>{lesson.summary}</span>
                </a>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </article>
  );
}
