import { bookshopData, bookshopSchema } from './bookshop.ts';
import { companyData, companySchema } from './company.ts';
import type { Sample, SampleId } from './sample.ts';

export type { Sample, SampleId };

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
