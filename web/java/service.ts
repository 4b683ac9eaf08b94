import { analyze } from '../../core/analysis/analyze.ts';
import type { ImportResult } from '../../core/java/import.ts';
import { gravestOf, type Problem } from '../../core/problem.ts';
import type { ServiceContext } from '../workers/context.ts';
import type { ImportRequest } from './import/request.ts';

let running: AbortController | undefined;

/** Takes the place of an import that is still running. The context's schema, if any, is the one to merge into. */
export async function read(
  { options }: ServiceContext,
  request: ImportRequest,
  onProgress: (done: number) => void,
): Promise<ImportResult> {
  running?.abort();
  running = new AbortController();
  const { signal } = running;
  const { readRequest } = await import('./import/request.ts');
  return readRequest(request, options.schema, signal, onProgress);
}

export function stopReading(_: ServiceContext): void {
  running?.abort();
}

/** The gravest problem of each query, or null where it has no error or warning. */
export function judge(
  context: ServiceContext,
  queries: readonly { text: string; spring: boolean }[],
): (Problem | null)[] {
  return queries.map(({ text, spring }) => {
    const { problems } = analyze(text, { ...context.options, spring });
    return gravestOf(problems) ?? null;
  });
}
