import type { ManagedDefinition } from '../../schema/format.ts';
import { isJdkClass } from '../jdk.ts';
import type { Project } from '../project.ts';
import type { TypeDeclaration, TypeReference } from '../source/declarations.ts';
import { isManagedRole } from './catalog.ts';
import { type MappingContext, qualifiedName } from './context.ts';

/** The nearest superclass that is mapped or unknown. Those between store nothing (section 2.13.3). */
export function readSuperclass(
  context: MappingContext,
  type: TypeDeclaration,
): Pick<ManagedDefinition, 'extends' | 'typeArguments'> {
  const { project, roles } = context;
  let reference = type.superclass;
  for (const parent of project.lineage(type).slice(1)) {
    if (!reference || isManagedRole(roles.get(parent))) break;
    reference = parent.superclass && inherited(project, parent.superclass, reference);
  }
  if (!reference || isJdkClass(qualifiedName(project, reference))) return {};
  const parent = project.declarationOf(reference);
  if (parent && (parent === type || !isManagedRole(roles.get(parent)))) return {};

  const given = reference.arguments.map((argument) => context.typeName(argument));
  const erased = parent?.typeParameters.map(({ bound }) => (bound ? context.typeName(bound) : 'Object'));
  const takesArguments = !parent || roles.get(parent) === 'mappedSuperclass';
  return {
    extends: context.typeName(reference, true),
    typeArguments: takesArguments ? (given.length > 0 ? given : erased) : undefined,
  };
}

/** A supertype of the type that `use` refers to, with the type arguments of `use` put in. */
export function inherited(project: Project, supertype: TypeReference, use: TypeReference): TypeReference {
  const { typeParameters } = supertype.scope;
  const substitute = (argument: TypeReference) => {
    const resolved = project.resolve(argument);
    return (resolved.kind === 'variable' && use.arguments[typeParameters.indexOf(resolved.parameter)]) || argument;
  };
  return { ...supertype, arguments: supertype.arguments.map(substitute) };
}
