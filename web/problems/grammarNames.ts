import { DIALECT_NAMES, isDialect } from '../../core/grammar/availability.ts';
import { type GrammarId, JPA_VERSIONS } from '../../core/grammar/definitions.ts';

export function grammarName(id: GrammarId): string {
  return isDialect(id) ? DIALECT_NAMES[id] : id.replace('jpa-', 'JPA ');
}

/** Names grammars in few words, with a run of versions as one: "JPA 2.1+ · Hibernate". */
export function describeGrammars(ids: readonly GrammarId[]): string {
  const runs: string[][] = [[]];
  for (const version of JPA_VERSIONS) {
    if (ids.includes(`jpa-${version}`)) runs.at(-1)?.push(version);
    else runs.push([]);
  }
  const versions = runs.flatMap((run, index) => {
    if (run.length <= 1) return run.map((version) => `JPA ${version}`);
    return index === runs.length - 1 ? `JPA ${run[0]}+` : `JPA ${run[0]}–${run.at(-1)}`;
  });
  return [...versions, ...ids.filter(isDialect).map(grammarName)].join(' · ');
}
