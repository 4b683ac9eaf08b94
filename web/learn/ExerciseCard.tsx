import { Check, Eye, Lightbulb, RotateCcw, Square, SquareArrowOutUpRight } from 'lucide-react';
import { type KeyboardEvent, useRef, useState } from 'react';
import { companySchema } from '../../core/samples/company.ts';
import { DatabaseProgress } from '../database/DatabaseProgress.tsx';
import { CodeEditor } from '../editor/CodeEditor.tsx';
import type { EditorHandle } from '../editor/props.ts';
import { runQuery } from '../results/run.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { CodeBlock, InlineCode } from '../ui/Code.tsx';
import { useLiveAnalysis } from '../workers/analysis.ts';
import styles from './Card.module.css';
import type { Exercise } from './course.ts';
import { MarkView } from './MarkView.tsx';
import { type Mark, mark } from './marking.ts';
import { openInPlayground } from './openInPlayground.ts';
import { Prose } from './Prose.tsx';
import { drafts, solved } from './progress.ts';
import { useTask } from './useTask.ts';

const OPTIONS = { grammar: 'jpa-3.2', schema: companySchema, spring: false } as const;
const LINES = { min: 3, max: 12 };

export function ExerciseCard({ exercise, number }: { readonly exercise: Exercise; readonly number: number }) {
  const { id, start, parameters } = exercise;
  const query = drafts.useValues((values) => values.get(id)) ?? start;
  const isSolved = solved.useValues((values) => values.has(id));
  const [help, setHelp] = useState<'hint' | 'solution'>();
  const marking = useTask<{ readonly query: string; readonly mark: Mark }>();
  const editor = useRef<EditorHandle>(null);
  const { analysis } = useLiveAnalysis(query, OPTIONS);
  const problems = analysis?.text === query ? analysis.problems : undefined;

  const check = () =>
    marking.start(async (signal) => {
      const given = await mark(exercise, query, (model, request) => runQuery(model, request, { signal }));
      if (given.verdict === 'right') solved.set(id, true);
      return { query, mark: given };
    });
  const checkByKey = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    check();
  };
  const toggle = (kind: typeof help) => ({
    'aria-expanded': help === kind,
    onPress: () => setHelp(help === kind ? undefined : kind),
  });

  return (
    <section className={styles.card} aria-label={`Exercise ${number}`} onKeyDownCapture={checkByKey}>
      <header className={styles.task}>
        <div className={styles.title}>
          <h4>Exercise {number}</h4>
          {exercise.fix && <Badge>Fix this query</Badge>}
          {isSolved && <Badge tone="success">Solved</Badge>}
        </div>
        <Prose text={exercise.task} />
        {Object.entries(parameters?.[0] ?? {}).map(([name, value]) => (
          <p key={name} className={styles.note}>
            Here <InlineCode text={`:${name}`} language="jpql" /> is <InlineCode text={JSON.stringify(value)} />.
          </p>
        ))}
      </header>
      <CodeEditor
        ref={editor}
        label={`Answer to exercise ${number}`}
        language="jpql"
        value={query}
        onChange={(text) => drafts.set(id, text === start ? undefined : text)}
        options={OPTIONS}
        problems={problems}
        lines={LINES}
        lazy
      />
      <div className={styles.actions}>
        {marking.isRunning ? (
          <Button size="small" icon={Square} onPress={marking.stop}>
            Stop
          </Button>
        ) : (
          <Button
            size="small"
            variant="primary"
            icon={Check}
            tooltip="Run and mark"
            shortcut="Mod+Enter"
            onPress={check}
          >
            Check
          </Button>
        )}
        <Button size="small" variant="quiet" icon={Lightbulb} {...toggle('hint')}>
          Hint
        </Button>
        <Button size="small" variant="quiet" icon={Eye} {...toggle('solution')}>
          Solution
        </Button>
        <span className={styles.gap} />
        <IconButton
          icon={RotateCcw}
          size="small"
          label="Start over"
          isDisabled={query === start}
          onPress={() => drafts.set(id, undefined)}
        />
        <IconButton
          icon={SquareArrowOutUpRight}
          size="small"
          label="Open in the playground"
          onPress={() => openInPlayground(query, parameters?.[0])}
        />
      </div>
      {help && (
        <div className={styles.help}>
          {help === 'solution' && <CodeBlock text={exercise.solution} language="jpql" copy="the solution" />}
          <Prose text={help === 'hint' ? exercise.hint : exercise.why} />
        </div>
      )}
      <div role="status">
        {marking.isRunning ? (
          <div className={styles.result}>
            <DatabaseProgress label="Checking…" />
          </div>
        ) : (
          marking.result && (
            <div className={styles.mark} data-stale={marking.result.query !== query || undefined}>
              <MarkView
                mark={marking.result.mark}
                why={exercise.why}
                onReveal={(span) => editor.current?.select(span)}
              />
            </div>
          )
        )}
      </div>
    </section>
  );
}
