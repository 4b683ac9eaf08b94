import { basicType } from '../../schema/basic-types.ts';
import { simpleName } from '../../schema/types.ts';
import { isJdkClass } from '../jdk.ts';
import type { Notes } from '../notes.ts';
import { type Project, withoutPackage } from '../project.ts';
import type { SourceFile, TypeDeclaration, TypeReference } from '../source/declarations.ts';
import type { Role } from './catalog.ts';

/** Types of libraries, whose sources nobody would add. */
const LIBRARY = /^(jakarta|org\.(joda|hibernate|springframework|locationtech)|com\.(fasterxml|google))\./;

interface Naming {
  readonly project: Project;
  readonly notes: Notes;
  readonly roles: ReadonlyMap<TypeDeclaration, Role>;
  /** The names of the imported types, by class name. */
  readonly names: ReadonlyMap<string, string>;
  /** The same for the schema that they will be merged into. */
  readonly held: ReadonlyMap<string, string>;
}

/** Makes the function that spells a Java type as the schema does. */
export function typeNamer({ project, notes, roles, names, held }: Naming) {
  const taken = new Set(names.values());
  const heldNames = new Set(held.values());

  /** The simple name, so that a later import can supply the type, unless that would be mistaken for another. */
  const unknownName = (className: string) => {
    const simple = simpleName(className);
    if (!taken.has(simple) && !heldNames.has(simple) && !basicType(simple)) return simple;
    return className === simple ? 'Object' : className;
  };

  /** A name that the file does not qualify may mean any class of that simple name, but first one of its own package. */
  const heldName = (className: string, file: SourceFile) => {
    const exact = held.get(className) ?? held.get(`${file.package}.${className}`) ?? held.get(simpleName(className));
    return exact ?? [...held].find(([candidate]) => candidate.endsWith(`.${className}`))?.[1];
  };

  const externalName = (className: string, reference: TypeReference, needed: boolean): string => {
    const simple = simpleName(className);
    const isUsual = basicType(simple)?.className === className || className === 'java.lang.Object';
    if (isUsual && !taken.has(simple)) return simple;
    if (basicType(className) || isJdkClass(className) || LIBRARY.test(className)) return className;
    const known = heldName(className, reference.scope.file);
    if (known) return known;
    if (needed) {
      const path = withoutPackage(className);
      const message = `${path} is not known, so what queries do with it is not checked. Add ${path.split('.')[0]}.java.`;
      notes.at('java-missing-source', reference, message);
    }
    return unknownName(className);
  };

  const elementName = (reference: TypeReference, needed: boolean, isBound = false): string => {
    const resolved = project.resolve(reference);
    if (resolved.kind === 'external') return externalName(resolved.name, reference, needed);
    if (resolved.kind === 'declared') {
      const { qualifiedName, file } = resolved.type;
      return names.get(qualifiedName) ?? (file.package ? qualifiedName : unknownName(qualifiedName));
    }
    // Only a mapped superclass is read anew for each subclass; elsewhere a type variable is erased.
    const { name, bound } = resolved.parameter;
    if (roles.get(reference.scope) === 'mappedSuperclass') return name;
    return bound && !isBound ? elementName(bound, needed, true) : 'Object';
  };

  return (reference: TypeReference, needed = false) =>
    elementName(reference, needed) + '[]'.repeat(reference.dimensions);
}
