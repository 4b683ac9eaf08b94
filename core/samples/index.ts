import type { Dataset } from '../data/dataset.ts';
import type { Schema } from '../schema/format.ts';
import { bookshopData, bookshopSchema } from './bookshop.ts';
import { companyData, companySchema } from './company.ts';

export type SampleId = 'company' | 'bookshop';

export interface Sample {
  readonly id: SampleId;
  readonly title: string;
  readonly description: string;
  readonly schema: Schema;
  readonly data: Dataset;
}

/** Links and embeds name a sample by its id alone, so an id keeps its schema and rows for good. */
export const SAMPLES: Readonly<Record<SampleId, Sample>> = {
  company: {
    id: 'company',
    title: 'Company',
    description: 'Employees, departments and projects',
    schema: companySchema,
    data: companyData,
  },
  bookshop: {
    id: 'bookshop',
    title: 'Bookshop',
    description: 'Books, customers and orders, with composite ids',
    schema: bookshopSchema,
    data: bookshopData,
  },
};

export const DEFAULT_SAMPLE = SAMPLES.company;

/** For an id from a link or a file, which may be anything. */
export function findSample(id: string): Sample | undefined {
  return Object.values(SAMPLES).find((sample) => sample.id === id);
}
