import { annotation, classOf } from '../annotations.ts';
import type { Project } from '../project.ts';
import type { TypeDeclaration } from '../source/declarations.ts';

/** The list of the schema that a class belongs in. */
export type Role = 'entity' | 'embeddable' | 'mappedSuperclass' | 'enum' | 'class';

const COMPONENT_ANNOTATION =
  /(^|\.)(Service|Component|Repository|(Rest)?Controller|Configuration|Converter|Stateless|Stateful|Singleton|\w+Scoped|SpringBoot\w+|StaticMetamodel)$/;

/** The role of each class of a project. Interfaces have none. */
export function rolesOf(project: Project): Map<TypeDeclaration, Role> {
  const roles = new Map<TypeDeclaration, Role>();
  for (const type of project.types) if (type.kind !== 'interface') roles.set(type, annotatedRole(type));
  // Hibernate embeds a class that lacks @Embeddable when the attribute asks for it.
  for (const member of project.types.flatMap((type) => [...type.fields, ...type.methods])) {
    if (!annotation(member, 'Embedded', 'EmbeddedId')) continue;
    const target = project.declarationOf(classOf(annotation(member, 'Target'), 'value') ?? member.type);
    if (target && roles.get(target) === 'class') roles.set(target, 'embeddable');
  }
  return roles;
}

function annotatedRole(type: TypeDeclaration): Role {
  if (type.kind === 'enum') return 'enum';
  if (annotation(type, 'Entity')) return 'entity';
  if (annotation(type, 'Embeddable')) return 'embeddable';
  return annotation(type, 'MappedSuperclass') ? 'mappedSuperclass' : 'class';
}

export function isManagedRole(role: Role | undefined): boolean {
  return role === 'entity' || role === 'embeddable' || role === 'mappedSuperclass';
}

/** Whether a plain class could be the target of `SELECT NEW`, rather than a service, an exception or a holder of constants. */
export function holdsData(type: TypeDeclaration): boolean {
  if (type.modifiers.has('abstract') || type.modifiers.has('private') || type.calls.length > 0) return false;
  if (type.annotations.some(({ name }) => COMPONENT_ANNOTATION.test(name))) return false;
  if (/(Exception|Error)$/.test(type.superclass?.name ?? '')) return false;
  const isEmpty = type.fields.length + type.methods.length + type.nested.size === 0;
  const hasState = type.fields.some((field) => !field.modifiers.has('static'));
  return hasState || type.constructors.some((parameters) => isEmpty || parameters.length > 0);
}
