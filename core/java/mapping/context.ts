import type { Constants } from '../constants.ts';
import type { Notes } from '../notes.ts';
import type { Project } from '../project.ts';
import type { TypeDeclaration, TypeReference } from '../source/declarations.ts';
import type { Role } from './catalog.ts';
import type { AccessTypes } from './members.ts';

/** What turning one class into a definition needs to know of all the others. */
export interface MappingContext {
  readonly project: Project;
  readonly constants: Constants;
  readonly notes: Notes;
  readonly roles: ReadonlyMap<TypeDeclaration, Role>;
  readonly access: AccessTypes;
  /** The class names of converters with `autoApply`, by the class name of what they convert. */
  readonly autoConverters: ReadonlyMap<string, string>;
  /** The name that the schema has for a type. With `needed`, a note asks for its source if that was not given. */
  typeName(reference: TypeReference, needed?: boolean): string;
}

/** Leaves out what is undefined and lists that are empty, so that the schema holds only what the source states. */
export function stated<T extends object>(value: T): T {
  const isStated = (item: unknown) => item !== undefined && !(Array.isArray(item) && item.length === 0);
  return Object.fromEntries(Object.entries(value).filter(([, item]) => isStated(item))) as T;
}

export function unlessEmpty<T extends object>(value: T): T | undefined {
  const rest = stated(value);
  return Object.keys(rest).length > 0 ? rest : undefined;
}

/** The qualified name of a type, as far as it is known. */
export function qualifiedName(project: Project, reference: TypeReference): string {
  const resolved = project.resolve(reference);
  if (resolved.kind === 'variable') return resolved.parameter.name;
  return resolved.kind === 'declared' ? resolved.type.qualifiedName : resolved.name;
}
