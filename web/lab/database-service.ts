import type { GrammarId } from '../../core/grammar/definitions.ts';
import { traceScript } from '../../core/runtime/script/trace/recorder.ts';
import type { Trace } from '../../core/runtime/script/trace/trace.ts';
import type { DatabaseContext } from '../database/protocol.ts';

export function trace({ database }: DatabaseContext, script: string, grammar: GrammarId): Promise<Trace> {
  return traceScript(database, script, { grammar });
}
