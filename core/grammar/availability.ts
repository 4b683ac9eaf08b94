import { listOf } from '../wording.ts';
import { type Availability, type Dialect, type GrammarId, JPA_VERSIONS, type JpaVersion } from './definitions.ts';

export const DIALECT_NAMES: Readonly<Record<Dialect, string>> = { eclipselink: 'EclipseLink', hibernate: 'Hibernate' };

export const GRAMMAR_IDS: readonly GrammarId[] = [
  ...JPA_VERSIONS.map((version) => `jpa-${version}` as const),
  'eclipselink',
  'hibernate',
];

export function isDialect(id: GrammarId): id is Dialect {
  return id === 'eclipselink' || id === 'hibernate';
}

/** Versions have one digit on each side of the dot, so they compare as text. */
export function hasVersion(id: GrammarId, version: JpaVersion): boolean {
  return isDialect(id) || id >= `jpa-${version}`;
}

export function isAvailable({ since, dialects = [] }: Availability, id: GrammarId): boolean {
  return since ? hasVersion(id, since) : isDialect(id) && dialects.includes(id);
}

export function grammarsWith(availability: Availability): GrammarId[] {
  return GRAMMAR_IDS.filter((id) => isAvailable(availability, id));
}

/** "JPA 2.1", or "EclipseLink or Hibernate". Empty for what no grammar has. */
export function describeAvailability({ since, dialects = [] }: Availability): string {
  if (since) return `JPA ${since}`;
  const names = dialects.map((dialect) => DIALECT_NAMES[dialect]);
  return listOf(names, 'or');
}
