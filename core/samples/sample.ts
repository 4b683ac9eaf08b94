import type { Schema } from '../schema/format.ts';

type Value = null | boolean | number | string | readonly Value[] | { readonly [name: string]: Value };

/** Rows by concrete entity name. */
export type SampleData = { readonly [entity: string]: readonly { readonly [attribute: string]: Value }[] };

export type SampleId = 'company' | 'bookshop';

export interface Sample {
  readonly id: SampleId;
  readonly title: string;
  readonly description: string;
  readonly schema: Schema;
  readonly data: SampleData;
}
