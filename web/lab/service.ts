import type { Problem } from '../../core/problem.ts';
import { checkScript } from '../../core/runtime/script/check-script.ts';
import type { ServiceContext } from '../workers/context.ts';

export async function check({ options: { grammar, schema } }: ServiceContext, script: string): Promise<Problem[]> {
  return schema ? checkScript(script, { grammar, schema }) : [];
}
