import { DEFAULT_SAMPLE, SAMPLES, type Sample } from '../../core/samples/index.ts';
import { DEFAULT_WORKSPACE } from '../store/workspace.ts';
import { BROKEN } from './broken.ts';
import { ECLIPSELINK, HIBERNATE } from './dialects.ts';
import type { Example, ExampleGroup } from './example.ts';
import { BASICS, BOOKSHOP, BULK, COLLECTIONS, GROUPING, JOINS } from './standard.ts';

export const EXAMPLE_GROUPS: readonly ExampleGroup[] = [
  BASICS,
  JOINS,
  GROUPING,
  COLLECTIONS,
  BULK,
  BOOKSHOP,
  HIBERNATE,
  ECLIPSELINK,
  BROKEN,
];

export const EXAMPLES: readonly Example[] = EXAMPLE_GROUPS.flatMap((group) => group.examples);

export function sampleFor({ model }: Example): Sample {
  return model ? SAMPLES[model] : DEFAULT_SAMPLE;
}

/** All that an example sets in a workspace, apart from the model. */
export function settingsOf({ query, grammar = DEFAULT_WORKSPACE.grammar, spring = false, params = {} }: Example) {
  return { query, grammar, spring, parameters: params };
}

export function firstExampleOf(sample: Sample): Example | undefined {
  return EXAMPLES.find((example) => sampleFor(example) === sample);
}

/** Whether a query is one of ours, and so no work of the user's. */
export function isGivenQuery(query: string): boolean {
  return query === DEFAULT_WORKSPACE.query || EXAMPLES.some((example) => example.query === query);
}
