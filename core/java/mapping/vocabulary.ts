import type { Cascade, EnumStorage, Generation, InheritanceStrategy, Relation, Temporal } from '../../schema/format.ts';

/** How Java spells each choice of the schema format. The import reads these tables one way and the export the other. */
export type Spelling<T extends string> = Readonly<Record<T, string>>;

export const RELATIONS: Spelling<Relation> = {
  oneToOne: 'OneToOne',
  manyToOne: 'ManyToOne',
  oneToMany: 'OneToMany',
  manyToMany: 'ManyToMany',
};

export const CASCADES: Spelling<Cascade> = {
  all: 'ALL',
  persist: 'PERSIST',
  merge: 'MERGE',
  remove: 'REMOVE',
  refresh: 'REFRESH',
  detach: 'DETACH',
};

export const GENERATIONS: Spelling<Generation> = {
  auto: 'AUTO',
  identity: 'IDENTITY',
  sequence: 'SEQUENCE',
  table: 'TABLE',
  uuid: 'UUID',
};

export const STRATEGIES: Spelling<InheritanceStrategy> = {
  singleTable: 'SINGLE_TABLE',
  joined: 'JOINED',
  tablePerClass: 'TABLE_PER_CLASS',
};

export const ENUM_STORAGES: Spelling<EnumStorage> = { ordinal: 'ORDINAL', string: 'STRING' };
export const TEMPORALS: Spelling<Temporal> = { date: 'DATE', time: 'TIME', timestamp: 'TIMESTAMP' };
export const FETCHES: Spelling<'lazy' | 'eager'> = { lazy: 'LAZY', eager: 'EAGER' };

export function meaningOf<T extends string>(spelling: Spelling<T>, java: string | undefined): T | undefined {
  return (Object.keys(spelling) as T[]).find((choice) => spelling[choice] === java);
}
