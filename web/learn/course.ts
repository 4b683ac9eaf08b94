import { parse as parseYaml } from 'yaml';
import type { ParameterValues } from '../../core/data/dataset.ts';

export interface Exercise {
  /** `lesson/exercise`. Progress and drafts are stored under it, so it never changes. */
  readonly id: string;
  readonly task: string;
  /** Set when the starting query is a faulty attempt, rather than a first step. */
  readonly fix?: boolean;
  /** The values for the visible data, and others for the second set. */
  readonly parameters?: readonly [ParameterValues, ParameterValues];
  readonly start: string;
  /** Its ORDER BY says how far the order of an answer counts. */
  readonly solution: string;
  /** A plausible answer that must not pass. Only tests read it. */
  readonly wrong: string;
  readonly hint: string;
  readonly why: string;
}

export interface Lesson {
  /** From the file name, without its number. It is the lesson's address. */
  readonly id: string;
  readonly title: string;
  readonly part: string;
  readonly summary: string;
  /** Markdown. */
  readonly body: string;
  readonly exercises: readonly Exercise[];
}

function readLesson([path, text]: [string, string]): Lesson {
  const id = path.replace(/^.*\/\d+-|\.md$/g, '');
  const [, header = '', ...body] = text.split(/^---\r?$/m);
  const { title, part, summary, exercises } = parseYaml(header) as Lesson;
  return {
    id,
    title,
    part,
    summary,
    body: body.join('---'),
    exercises: exercises.map((exercise) => ({ ...exercise, id: `${id}/${exercise.id}` })),
  };
}

const FILES = import.meta.glob<string>('./lessons/*.md', { query: '?raw', import: 'default', eager: true });

export const LESSONS: readonly Lesson[] = Object.entries(FILES).sort().map(readLesson);

export const PARTS = [...new Set(LESSONS.map(({ part }) => part))].map((title) => ({
  title,
  lessons: LESSONS.filter(({ part }) => part === title),
}));
