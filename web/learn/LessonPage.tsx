import { ArrowLeft, ArrowRight, Boxes, List } from 'lucide-react';
import { useState } from 'react';
import { hrefOf } from '../store/route.ts';
import { Button, LinkButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Callout } from '../ui/States.tsx';
import { LESSONS, type Lesson } from './course.ts';
import { ExerciseCard } from './ExerciseCard.tsx';
import styles from './LessonPage.module.css';
import { ModelSheet } from './ModelSheet.tsx';
import { Prose } from './Prose.tsx';
import { useSolvedCount } from './progress.ts';

export function LessonPage({ lesson }: { readonly lesson: Lesson }) {
  const index = LESSONS.indexOf(lesson);
  const [previous, next] = [LESSONS[index - 1], LESSONS[index + 1]];
  const { done, total } = useSolvedCount([lesson]);
  const [showsModel, setShowsModel] = useState(false);
  return (
    <article className={styles.lesson}>
      <header>
        <div className={styles.trail}>
          <span>
            Lesson {index + 1} of {LESSONS.length}
          </span>
          <LinkButton variant="quiet" size="small" icon={List} href={hrefOf('learn')}>
            All lessons
          </LinkButton>
          <Button
            variant="quiet"
            size="small"
            icon={Boxes}
            className={styles.modelButton}
            onPress={() => setShowsModel(true)}
          >
            Model
          </Button>
        </div>
        <h2>{lesson.title}</h2>
      </header>
      <Prose text={lesson.body} />
      <h3>Exercises</h3>
      {lesson.exercises.map((exercise, place) => (
        <ExerciseCard key={exercise.id} exercise={exercise} number={place + 1} />
      ))}
      {done === total && (
        <Callout tone="success" title="Lesson finished">
          {next ? `Next: ${next.summary}` : 'That was the last one. The Lab shows what happens around a query.'}
        </Callout>
      )}
      <nav className={styles.neighbours} aria-label="Previous and next lesson">
        {previous && (
          <LinkButton icon={ArrowLeft} href={hrefOf('learn', previous.id)}>
            {previous.title}
          </LinkButton>
        )}
        <LinkButton
          variant={done === total ? 'primary' : 'secondary'}
          icon={ArrowRight}
          className={styles.next}
          href={next ? hrefOf('learn', next.id) : hrefOf('lab')}
        >
          {next?.title ?? 'The Lab'}
        </LinkButton>
      </nav>
      <Dialog title="The Company model" size="small" isOpen={showsModel} onClose={() => setShowsModel(false)}>
        <ModelSheet />
      </Dialog>
    </article>
  );
}
