import { format } from '../../core/format/format.ts';
import type { ServiceContext } from '../workers/context.ts';
import type { FormatSettings } from './formatting.ts';

export function formatted({ options }: ServiceContext, text: string, settings: FormatSettings): string {
  return format(text, { ...options, ...settings });
}
