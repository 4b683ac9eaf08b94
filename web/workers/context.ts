import type { LanguageOptions } from './protocol.ts';

/** The first argument of every function that a `service.ts` exports. */
export interface ServiceContext {
  /** The schema is the same object for as long as it is unchanged, so what the core caches by schema holds. */
  readonly options: LanguageOptions;
}

export function contextOf(options: LanguageOptions): ServiceContext {
  return { options };
}
