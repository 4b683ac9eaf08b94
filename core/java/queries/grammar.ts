import type { GrammarId } from '../../grammar/definitions.ts';
import type { JavaFile } from '../notes.ts';

/** Hibernate Validator is used with every provider. */
const HIBERNATE = /\borg\.hibernate\.(?!validator)|hibernate-(core|entitymanager|orm)\b/;
const ECLIPSELINK = /\borg\.eclipse\.persistence\b(?!\.(moxy|jaxb|oxm))/;

/** What frameworks that come with Hibernate leave in a file; `@Query` for snippets without imports. */
const DEFAULTS_TO_HIBERNATE =
  /\bspringframework\.data\.jpa\b|starter-data-jpa|quarkus\.hibernate|@Query\b|JpaRepository\b/;

/** The grammar of the provider that the files name most often, or else the one that their framework or API implies. */
export function guessGrammar(files: readonly JavaFile[]): GrammarId | undefined {
  const count = (pattern: RegExp) => files.filter((file) => pattern.test(file.text)).length;
  const [hibernate, eclipseLink] = [count(HIBERNATE), count(ECLIPSELINK)];
  if (eclipseLink > hibernate) return 'eclipselink';
  if (hibernate > 0 || count(DEFAULTS_TO_HIBERNATE) > 0) return 'hibernate';
  if (count(/\bjakarta\.persistence\b/) > 0) return 'jpa-3.2';
  return count(/\bjavax\.persistence\b/) > 0 ? 'jpa-2.2' : undefined;
}
