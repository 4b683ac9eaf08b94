import { annotation } from '../annotations.ts';
import { inherited } from '../mapping/supertypes.ts';
import type { Project } from '../project.ts';
import type { TypeDeclaration, TypeReference } from '../source/declarations.ts';

/** The `T` of `JpaRepository<T, ID>`, also through the project's own base repositories. */
export function domainType(project: Project, repository: TypeDeclaration): TypeReference | undefined {
  const visited = new Set([repository]);
  const supertypes = [...repository.interfaces];
  for (const supertype of supertypes) {
    const parent = project.declarationOf(supertype);
    if (!parent && /Repository|Dao$/.test(supertype.name) && supertype.arguments[0]) return supertype.arguments[0];
    if (!parent || visited.has(parent)) continue;
    visited.add(parent);
    supertypes.push(...parent.interfaces.map((next) => inherited(project, next, supertype)));
  }
  return undefined;
}

/** The queries of a generic base repository must suit each repository that extends it, so the first one's entity will do. */
export function repositoryEntity(project: Project, repository: TypeDeclaration): TypeDeclaration | undefined {
  const isHeir = (type: TypeDeclaration) =>
    type.kind === 'interface' && project.withAncestors(type).includes(repository);
  return (repository.typeParameters.length > 0 ? project.types.filter(isHeir) : [repository])
    .map((candidate) => project.declarationOf(domainType(project, candidate)))
    .find((entity) => entity && annotation(entity, 'Entity'));
}
