import { type CallOptions, databaseService } from '../database/client.ts';
import { failureOf, type Model } from '../database/protocol.ts';
import type { Outcome, RunRequest } from './outcome.ts';

const results = databaseService<typeof import('./database-service.ts')>('results');

/** Never rejects. The model is left as it is: what a statement changes comes back in the outcome. */
export async function runQuery(
  model: Model,
  { query, grammar, spring, parameters }: RunRequest,
  options?: CallOptions,
): Promise<Outcome> {
  try {
    return await results(model, options).run({ query, grammar, spring, parameters });
  } catch (error) {
    return { kind: 'failure', failure: failureOf(error) };
  }
}
