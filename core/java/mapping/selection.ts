import { annotation, classOf, nested, repeated } from '../annotations.ts';
import type { Project } from '../project.ts';
import type { SourceFile, TypeDeclaration, TypeReference } from '../source/declarations.ts';
import { holdsData, isManagedRole, type Role } from './catalog.ts';
import { constructorsOf } from './constructors.ts';

/** A whole application has thousands of enums and classes that no query will ever name. */
export const MAX_UNUSED_TYPES = 100;

interface Selection {
  /** In the order of their files. */
  readonly types: readonly TypeDeclaration[];
  /** Unused enums and classes that were left out for their number. */
  readonly leftOut: readonly TypeDeclaration[];
}

/** Chooses the classes that enter the schema: the mapped ones, what they and the queries use, and the rest if they are few. */
export function selectTypes(
  project: Project,
  roles: ReadonlyMap<TypeDeclaration, Role>,
  libraries: ReadonlySet<SourceFile>,
  queries: readonly string[],
): Selection {
  const own = [...roles.keys()].filter((type) => !libraries.has(type.file));
  const used = new Set([...own.filter((type) => isManagedRole(roles.get(type))), ...namedIn(project, queries)]);
  for (const type of used) {
    if (!isManagedRole(roles.get(type))) continue;
    for (const parent of project.lineage(type)) if (isManagedRole(roles.get(parent))) used.add(parent);
    for (const reference of referencesOf(type).flatMap((outer) => [outer, ...outer.arguments])) {
      const target = project.declarationOf(reference);
      if (target) used.add(target);
    }
  }
  const unused = own.filter((type) => !used.has(type) && (type.kind === 'enum' || holdsData(type)));
  const leftOut = unused.length > MAX_UNUSED_TYPES ? unused : [];
  const kept = new Set([...used, ...(leftOut.length > 0 ? [] : unused)]);
  return { types: [...roles.keys()].filter((type) => kept.has(type)), leftOut };
}

function referencesOf(type: TypeDeclaration): TypeReference[] {
  const members = [...type.fields, ...type.methods.filter((method) => method.annotations.length > 0)];
  const stored = members.filter((member) => !member.modifiers.has('static') && !annotation(member, 'Transient'));
  const results = repeated(type, 'SqlResultSetMapping').flatMap((mapping) => nested(mapping, 'classes'));
  return [
    ...stored.filter(({ annotations }) => !annotations.some(({ name }) => name === 'Override')).map(({ type }) => type),
    ...(type.superclass?.arguments ?? []),
    ...constructorsOf(type).flatMap((parameters) => parameters.map((parameter) => parameter.type)),
    classOf(annotation(type, 'IdClass'), 'value'),
    ...results.map((result) => classOf(result, 'targetClass')),
  ].filter((reference) => reference !== undefined);
}

/** The classes after NEW, and the enums of literals. */
function namedIn(project: Project, queries: readonly string[]): TypeDeclaration[] {
  const names = new Set(queries.flatMap((query) => query.match(/[\p{L}\p{N}_$.]+/gu) ?? []));
  return [...names].flatMap((written) => {
    const name = written.replaceAll('$', '.');
    const type = project.find(name) ?? project.find(name.replace(/\.[^.]*$/, ''));
    return type && name.includes('.') ? [type] : [];
  });
}
