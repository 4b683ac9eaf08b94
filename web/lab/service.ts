import type { Problem } from '../../core/problem.ts';
import { checkScript } from '../../core/runtime/script/assist/check-script.ts';
import { completeScript, type ScriptCompletion } from '../../core/runtime/script/assist/complete-script.ts';
import type { ServiceContext } from '../workers/context.ts';

export async function check({ options: { grammar, schema } }: ServiceContext, script: string): Promise<Problem[]> {
  return schema ? checkScript(script, { grammar, schema }) : [];
}

export function complete(
  { options: { grammar, schema } }: ServiceContext,
  script: string,
  offset: number,
): ScriptCompletion[] {
  return schema ? completeScript(script, offset, { grammar, schema }) : [];
}
