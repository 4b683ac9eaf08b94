import { basicType } from '../schema/basic-types.ts';
import { jdkClass } from './jdk.ts';
import type { Field, SourceFile, TypeDeclaration, TypeParameter, TypeReference } from './source/declarations.ts';
import { MAX_NESTING } from './source/references.ts';

type Resolved =
  | { readonly kind: 'declared'; readonly type: TypeDeclaration }
  | { readonly kind: 'variable'; readonly parameter: TypeParameter }
  /** Its source was not given. The name is qualified where the file tells its package. */
  | { readonly kind: 'external'; readonly name: string };

type Name = Pick<TypeReference, 'name' | 'scope'>;

/** All the files of an import, with Java's rules for what a name means (JLS 6.4, 7.5), relaxed for snippets. */
export class Project {
  /** Where two files declare one class, the first. */
  readonly types: readonly TypeDeclaration[];
  readonly #byQualifiedName = new Map<string, TypeDeclaration>();
  readonly #bySimpleName = new Map<string, TypeDeclaration[]>();
  readonly #ancestors = new Map<TypeDeclaration, readonly TypeDeclaration[]>();

  constructor(files: readonly SourceFile[]) {
    for (const type of files.flatMap((file) => file.types)) {
      if (type.kind === 'file' || this.#byQualifiedName.has(type.qualifiedName)) continue;
      this.#byQualifiedName.set(type.qualifiedName, type);
      const namesakes = this.#bySimpleName.get(type.name);
      if (namesakes) namesakes.push(type);
      else this.#bySimpleName.set(type.name, [type]);
    }
    this.types = [...this.#byQualifiedName.values()];
  }

  find(qualifiedName: string): TypeDeclaration | undefined {
    return this.#byQualifiedName.get(qualifiedName);
  }

  named(simpleName: string): readonly TypeDeclaration[] {
    return this.#bySimpleName.get(simpleName) ?? [];
  }

  resolve({ name, scope }: Name): Resolved {
    const [first = '', ...rest] = name.split('.');
    const head = this.#resolveSimple(first, scope);
    if (rest.length === 0) return head;
    const outer = head.kind === 'declared' ? head.type : undefined;
    const member = rest.reduce((type, part) => type && this.#memberType(type, part), outer);
    const prefix = head.kind === 'external' ? head.name : (outer?.qualifiedName ?? first);
    return member ? { kind: 'declared', type: member } : this.#resolveQualified([prefix, ...rest].join('.'));
  }

  declarationOf(reference: Name | undefined): TypeDeclaration | undefined {
    const resolved = reference && this.resolve(reference);
    return resolved?.kind === 'declared' ? resolved.type : undefined;
  }

  /** The type and its superclasses, as far as their sources were given. */
  lineage(type: TypeDeclaration): TypeDeclaration[] {
    const lineage = new Set([type]);
    for (const { superclass } of lineage) {
      const parent = this.declarationOf(superclass);
      if (parent && lineage.size < MAX_NESTING) lineage.add(parent);
    }
    return [...lineage];
  }

  /** The type, its superclasses and its interfaces. */
  withAncestors(type: TypeDeclaration): readonly TypeDeclaration[] {
    const known = this.#ancestors.get(type);
    if (known) return known;
    // Resolving a supertype's name asks for these ancestors again.
    this.#ancestors.set(type, [type]);
    const all = new Set([type]);
    for (const { superclass, interfaces, outer } of all) {
      for (const reference of superclass ? [superclass, ...interfaces] : interfaces) {
        const parent = outer && this.declarationOf({ name: reference.name, scope: outer });
        if (parent && all.size < MAX_NESTING) all.add(parent);
      }
    }
    this.#ancestors.set(type, [...all]);
    return [...all];
  }

  /** The field that `NAME` or `Type.NAME` means. */
  field({ name, scope }: Name): Field | undefined {
    const dot = name.lastIndexOf('.');
    const inType = (type: TypeDeclaration | undefined) => type && this.#fieldOf(type, name.slice(dot + 1));
    if (dot !== -1) return inType(this.declarationOf({ name: name.slice(0, dot), scope }));
    const imported = scope.file.imports.get(name)?.replace(/\.[^.]*$/, '');
    const importedTypes = (imported ? [imported] : scope.file.wildcards).map((owner) => this.find(owner));
    return firstOf([...enclosing(scope), ...importedTypes], inType);
  }

  #resolveSimple(name: string, scope: TypeDeclaration): Resolved {
    for (const outer of enclosing(scope)) {
      const parameter = outer.typeParameters.find((candidate) => candidate.name === name);
      if (parameter) return { kind: 'variable', parameter };
      const member = this.#bySimpleName.has(name) && this.#memberType(outer, name);
      if (member) return { kind: 'declared', type: this.find(member.qualifiedName) ?? member };
    }
    const { file } = scope;
    const imported = file.imports.get(name);
    if (imported) return this.#resolveQualified(imported);
    const candidates = [file.package, ...file.wildcards].map((prefix) => (prefix ? `${prefix}.${name}` : name));
    const visible = firstOf(candidates, (candidate) => this.find(candidate));
    if (visible) return { kind: 'declared', type: visible };
    // With both java.sql.* and java.util.* a file must import its Date by name, so their order does not matter.
    const standard = candidates.find((candidate) => candidate.includes('.') && basicType(candidate)) ?? jdkClass(name);
    if (standard) return { kind: 'external', name: standard };
    const isSnippet = file.imports.size + file.wildcards.length === 0 || !file.package;
    const [guess, rival] = this.named(name).filter((type) => isSnippet || !type.file.package);
    return guess && !rival ? { kind: 'declared', type: guess } : { kind: 'external', name };
  }

  #resolveQualified(name: string): Resolved {
    // A snippet may have left out the package that another file imports it from.
    const bare = () => (jdkClass(name) || name.startsWith('java.') ? undefined : this.find(withoutPackage(name)));
    const type = this.find(name) ?? bare();
    return type ? { kind: 'declared', type } : { kind: 'external', name };
  }

  #memberType(type: TypeDeclaration, name: string): TypeDeclaration | undefined {
    return firstOf(this.withAncestors(type), (ancestor) => ancestor.nested.get(name));
  }

  #fieldOf(type: TypeDeclaration, name: string): Field | undefined {
    return firstOf(this.withAncestors(type), (ancestor) => ancestor.fields.find((field) => field.name === name));
  }
}

/** `Order.Status` of `com.acme.Order.Status`, going by the convention that only classes begin with a capital. */
export function withoutPackage(qualifiedName: string): string {
  return qualifiedName.replace(/^(?:[^\p{Lu}.][^.]*\.)+/u, '');
}

function enclosing(scope: TypeDeclaration): TypeDeclaration[] {
  return scope.outer ? [scope, ...enclosing(scope.outer)] : [scope];
}

function firstOf<T, R>(items: readonly T[], pick: (item: T) => R | undefined): R | undefined {
  for (const item of items) {
    const picked = pick(item);
    if (picked) return picked;
  }
  return undefined;
}
