import { annotation, repeated } from '../annotations.ts';
import type { Constants } from '../constants.ts';
import { stated } from '../mapping/context.ts';
import { entityNameOf } from '../mapping/schema.ts';
import { lineAt } from '../notes.ts';
import type { Project } from '../project.ts';
import type { QueryCall, SourceFile, TypeDeclaration, Value } from '../source/declarations.ts';
import type { FoundQuery } from './found-query.ts';
import { repositoryEntity } from './repositories.ts';

/** Libraries whose `createQuery` takes another language. */
const OTHER_LANGUAGE = /^(org\.jdbi|org\.skife|org\.sql2o|javax\.jcr|org\.apache\.lucene|org\.drools)\./;
const PERSISTENCE_API = /\.persistence(\.|$)|^org\.hibernate\b/;
const STATEMENT = /^\s*\(?\s*(select|from|update|delete|insert|with)\b/i;

interface Search {
  readonly project: Project;
  readonly constants: Constants;
}

interface Sighting {
  readonly name: string;
  readonly origin: FoundQuery['origin'];
  readonly value: Value | undefined;
  readonly native: boolean;
}

/** Finds a type's queries. `isShadowed` tells an entity that lost its name to another. */
export function queriesOf(search: Search, type: TypeDeclaration, isShadowed: (entity: TypeDeclaration) => boolean) {
  const sightings = [...namedQueries(search, type), ...repositoryQueries(search, type), ...calls(search, type)];
  if (sightings.length === 0) return [];
  const entity = annotation(type, 'Entity') ? type : repositoryEntity(search.project, type);
  const entityName = entity && entityNameOf(search.constants, entity);
  const ambiguous = entity && isShadowed(entity) ? 'ambiguous' : undefined;
  return sightings.flatMap(({ name, origin, value, native }): FoundQuery[] => {
    if (!value) return [];
    const { value: evaluated, whole } = search.constants.evaluate(value);
    const spring = origin === 'repository';
    const text = String(evaluated).replace(/#\{#entityName\}/g, (written) => (spring && entityName) || written);
    // An empty @Query stands for the named query of the same name.
    if (spring && text === '') return [];
    const setAside = native ? 'native' : whole ? ambiguous : 'dynamic';
    const place = {
      file: type.file.name,
      line: lineAt(type.file, value.start),
      start: value.start,
      end: value.end,
    };
    return [stated({ name, text, origin, spring, setAside, ...place })];
  });
}

function namedQueries({ constants }: Search, type: TypeDeclaration): Sighting[] {
  return [...repeated(type, 'NamedQuery'), ...repeated(type, 'NamedNativeQuery')].map((source) => ({
    name: constants.text(source, 'name') ?? labelOf(type, undefined),
    origin: 'named',
    value: source.values.get('query'),
    native: source.name === 'NamedNativeQuery',
  }));
}

function repositoryQueries({ constants }: Search, type: TypeDeclaration): Sighting[] {
  // A snippet may be the annotation alone.
  const holders = [...type.methods, ...(type.kind === 'file' ? [type] : [])];
  return holders.flatMap((holder): Sighting[] => {
    const source = annotation(holder, 'Query', 'NativeQuery');
    if (!source) return [];
    const name = labelOf(type, holder.name);
    const native = source.name === 'NativeQuery' || constants.flag(source, 'nativeQuery') === true;
    return [
      { name, origin: 'repository', value: source.values.get('value'), native },
      { name: `${name} (count)`, origin: 'repository', value: source.values.get('countQuery'), native },
    ];
  });
}

function calls(search: Search, type: TypeDeclaration): Sighting[] {
  return type.calls
    .filter((call) => takesQueryText(search, type.file, call))
    .map(({ caller, argument, native }) => ({ name: labelOf(type, caller), origin: 'call', value: argument, native }));
}

/** Other methods are named `createQuery` too, and that of an entity manager also takes criteria. */
function takesQueryText({ project, constants }: Search, file: SourceFile, { argument, native }: QueryCall): boolean {
  const imports = [...file.imports.values(), ...file.wildcards];
  if (imports.some((name) => OTHER_LANGUAGE.test(name)) && !imports.some((name) => PERSISTENCE_API.test(name))) {
    return false;
  }
  if (argument.kind === 'class') return false;
  if (argument.kind === 'computed' && !argument.textual) return false;
  const field = argument.kind === 'name' ? project.field(argument) : undefined;
  if (field && field.type.name !== 'String') return false;
  const usesPersistence = imports.length === 0 || imports.some((name) => PERSISTENCE_API.test(name));
  return native || usesPersistence || STATEMENT.test(String(constants.evaluate(argument).value));
}

function labelOf(type: TypeDeclaration, member: string | undefined): string {
  return [type.name, member].filter(Boolean).join('.') || 'Query';
}
