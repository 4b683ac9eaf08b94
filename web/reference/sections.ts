import {
  CircleAlert,
  Database,
  Equal,
  Layers,
  ListTree,
  type LucideIcon,
  SquareFunction,
  WholeWord,
} from 'lucide-react';
import type { Entry, SectionId } from '../../core/reference/entries.ts';
import { hrefOf } from '../store/route.ts';

export interface Section {
  readonly title: string;
  readonly description: string;
  readonly icon: LucideIcon;
  /** Whether the titles of its entries are code rather than prose. */
  readonly isCode: boolean;
}

export const SECTIONS: Readonly<Record<SectionId, Section>> = {
  functions: {
    title: 'Functions',
    description: 'What each takes and returns, in JPQL, EclipseLink and Hibernate.',
    icon: SquareFunction,
    isCode: true,
  },
  keywords: { title: 'Keywords', description: 'The words that give a query its shape.', icon: WholeWord, isCode: true },
  operators: {
    title: 'Operators',
    description: 'The words that test values and combine conditions.',
    icon: Equal,
    isCode: true,
  },
  rules: {
    title: 'Grammar rules',
    description: 'The syntax of each statement, clause and expression.',
    icon: ListTree,
    isCode: true,
  },
  features: {
    title: 'Features',
    description: 'What only some versions of JPA, or some providers, have.',
    icon: Layers,
    isCode: false,
  },
  problems: {
    title: 'Problems',
    description: 'Why each is reported, with a wrong query and the right one.',
    icon: CircleAlert,
    isCode: false,
  },
  declared: {
    title: 'Your functions',
    description: 'The database functions that your schema declares.',
    icon: Database,
    isCode: true,
  },
};

export const SECTION_IDS = Object.keys(SECTIONS) as SectionId[];

export function hrefOfEntry({ section, id }: Pick<Entry, 'section' | 'id'>): string {
  return hrefOf('reference', section, id);
}
