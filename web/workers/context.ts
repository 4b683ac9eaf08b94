import { type Analysis, analyze } from '../../core/analysis/analyze.ts';
import { isSameOptions, type LanguageOptions } from './protocol.ts';

/** The first argument of every function that a `service.ts` exports. */
export interface ServiceContext {
  /** The schema is the same object for as long as it is unchanged, so what the core caches by schema holds. */
  readonly options: LanguageOptions;
  /** Analyses a text under these options. The last answer is kept, since most services ask about the same text. */
  analyze(text: string): Analysis;
}

let last: { readonly text: string; readonly options: LanguageOptions; readonly result: Analysis } | undefined;

export function contextOf(options: LanguageOptions): ServiceContext {
  return {
    options,
    analyze(text) {
      if (last?.text !== text || !isSameOptions(last.options, options)) {
        last = { text, options, result: analyze(text, options) };
      }
      return last.result;
    },
  };
}
