import { keptValues } from '../workspace/storage/keptValues.ts';
import type { Lesson } from './course.ts';

/** Both are keyed by exercise id. */
export const solved = keptValues('solved-v1', (value) => (value === true ? value : undefined));
export const drafts = keptValues('drafts-v1', (value) => (typeof value === 'string' ? value : undefined));

export const progressLoaded = Promise.all([solved.loaded, drafts.loaded]);

export function useSolvedCount(lessons: readonly Lesson[]): { readonly done: number; readonly total: number } {
  const ids = lessons.flatMap(({ exercises }) => exercises.map(({ id }) => id));
  return { done: solved.useValues((values) => ids.filter((id) => values.has(id)).length), total: ids.length };
}
