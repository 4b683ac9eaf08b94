import type { Contribution } from '../app/contributions.ts';

/** Completion, hover and the rest, for each JPQL editor under its own grammar and schema. It needs nothing else of the page. */
export const assistance: Contribution<'monaco'> = { load: () => import('./providers.ts') };
