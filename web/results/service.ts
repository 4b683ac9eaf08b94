import type { ServiceContext } from '../workers/context.ts';
import { describeParameter, type ParameterInfo } from './parameter-info.ts';

export function parameters(context: ServiceContext, text: string): ParameterInfo[] {
  return context.analyze(text).binding.parameters.map(describeParameter);
}
