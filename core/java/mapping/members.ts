import { annotation, enumNames } from '../annotations.ts';
import type { Project } from '../project.ts';
import type { Field, Method, TypeDeclaration } from '../source/declarations.ts';

/** A field, or a getter under the name of its property. */
export type Member = Field | Method;

interface Members {
  readonly persistent: readonly Member[];
  readonly transient: readonly string[];
}

type Access = 'FIELD' | 'PROPERTY';

const MAPPING_ANNOTATION =
  /^(Id|EmbeddedId|Version|Basic|Column|Lob|Enumerated|Temporal|Convert|Embedded|ElementCollection|(One|Many)To(One|Many|Any)|Any|Formula|JoinColumns?|JoinTable)$/;

/** Tells which members of a class are stored, by the access types of section 2.3 of the specification. */
export class AccessTypes {
  readonly #project: Project;
  /** With their members, once read. */
  readonly #managed: Map<TypeDeclaration, Members | undefined>;
  /** For a class that shows no access type itself: a class that extends or embeds it, and so lends it one. */
  readonly #lenders = new Map<TypeDeclaration, TypeDeclaration>();

  constructor(project: Project, managed: readonly TypeDeclaration[]) {
    this.#project = project;
    this.#managed = new Map(managed.map((type) => [type, undefined]));
    for (const user of managed) {
      const held = [...user.fields, ...user.methods].flatMap(({ type }) => [type, ...type.arguments]);
      const embedded = held.map((type) => project.declarationOf(type)).filter((type) => type && isEmbeddable(type));
      for (const used of [...embedded, project.declarationOf(user.superclass)]) {
        if (used && used !== user && !this.#lenders.has(used)) this.#lenders.set(used, user);
      }
    }
  }

  /** A member that only repeats an inherited one, as an overriding getter does, leaves it its mapping. */
  membersOf(type: TypeDeclaration): Members {
    const { persistent, transient } = this.#declaredIn(type);
    const ancestors = this.#project
      .lineage(type)
      .slice(1)
      .filter((ancestor) => this.#managed.has(ancestor));
    const inherited = new Set(
      ancestors.flatMap((ancestor) => this.#declaredIn(ancestor).persistent).map(({ name }) => name),
    );
    return { persistent: persistent.filter((member) => isMapped(member) || !inherited.has(member.name)), transient };
  }

  #declaredIn(type: TypeDeclaration): Members {
    const members = this.#managed.get(type) ?? this.#read(type);
    this.#managed.set(type, members);
    return members;
  }

  #read(type: TypeDeclaration): Members {
    const fields = type.fields.filter(isOfInstance);
    const getters = gettersOf(type);
    const byField = (explicitAccess(type) ?? this.#defaultAccess(type)) === 'FIELD';
    const chosen = byField
      ? [...fields, ...getters.filter((getter) => explicitAccess(getter) === 'PROPERTY')]
      : [...propertiesOf(type, getters), ...fields.filter((field) => explicitAccess(field) === 'FIELD')];
    const persistent = new Map(chosen.filter((member) => !isTransient(member)).map((member) => [member.name, member]));
    const unstored = [...fields, ...getters].filter((member) => isTransient(member) && !persistent.has(member.name));
    return {
      persistent: [...persistent.values()].map((member) => withMisplacedMapping(member, byField ? getters : fields)),
      transient: [...new Set(unstored.map((member) => member.name))],
    };
  }

  #defaultAccess(type: TypeDeclaration): Access {
    if (type.kind === 'record') return 'FIELD';
    const asked = new Set([type]);
    for (const candidate of asked) {
      const lineage = this.#project.lineage(candidate);
      const shown = placement(lineage, isId) ?? placement(lineage, isMapped);
      if (shown) return shown;
      const lender = this.#lenders.get(candidate);
      if (lender) asked.add(lender);
    }
    return 'FIELD';
  }
}

/** Where the annotations stand, leaving out the classes and members that state an access type of their own. */
function placement(lineage: readonly TypeDeclaration[], counts: (member: Member) => boolean): Access | undefined {
  const tells = (member: Member) => counts(member) && !explicitAccess(member);
  for (const type of lineage.filter((level) => !explicitAccess(level))) {
    if (type.fields.some(tells)) return 'FIELD';
    if (type.methods.some(tells)) return 'PROPERTY';
  }
  return undefined;
}

function gettersOf(type: TypeDeclaration): Method[] {
  return type.methods.flatMap((method) => {
    const prefix = /^[bB]oolean$/.test(method.type.name) ? /^(?:get|is)(.+)/ : /^get(.+)/;
    const property = prefix.exec(method.name)?.[1];
    const isGetter = property && method.parameterCount === 0 && method.type.name !== 'void' && isOfInstance(method);
    return isGetter ? [{ ...method, name: propertyName(property) }] : [];
  });
}

/** Getters that have a setter or a mapping, and the fields that Lombok gives a getter. */
function propertiesOf(type: TypeDeclaration, getters: readonly Method[]): Member[] {
  const setters = type.methods.filter(({ name, parameterCount }) => name.startsWith('set') && parameterCount === 1);
  const generated = (accessor: string) =>
    type.fields.filter(
      (field) => isOfInstance(field) && (annotation(field, accessor) ?? annotation(type, accessor, 'Data')),
    );
  const settable = new Set([
    ...setters.map(({ name }) => propertyName(name.slice(3))),
    ...generated('Setter').map(({ name }) => name),
  ]);
  const written = new Set(getters.map(({ name }) => name));
  return [
    ...getters.filter((getter) => settable.has(getter.name) || isMapped(getter)),
    ...generated('Getter').filter((field) => !written.has(field.name)),
  ];
}

/** As in JavaBeans: `getName` is `name`, but `getURL` is `URL`. */
function propertyName(suffix: string): string {
  return /^\p{Lu}{2}/u.test(suffix) ? suffix : suffix.charAt(0).toLowerCase() + suffix.slice(1);
}

/** A mapping on the getter of a stored field, or the reverse, says more of the author's intent than no mapping does. */
function withMisplacedMapping(member: Member, others: readonly Member[]): Member {
  const twin = isMapped(member) ? undefined : others.find((other) => other.name === member.name && isMapped(other));
  return twin ? { ...member, annotations: [...member.annotations, ...twin.annotations] } : member;
}

function explicitAccess(declaration: Member | TypeDeclaration): Access | undefined {
  const [access] = enumNames(annotation(declaration, 'Access'), 'value');
  return access === 'FIELD' || access === 'PROPERTY' ? access : undefined;
}

function isEmbeddable(type: TypeDeclaration): boolean {
  return annotation(type, 'Embeddable') !== undefined;
}

function isOfInstance(member: Member): boolean {
  return !member.modifiers.has('static');
}

function isTransient(member: Member): boolean {
  return member.modifiers.has('transient') || annotation(member, 'Transient') !== undefined;
}

function isId(member: Member): boolean {
  return annotation(member, 'Id', 'EmbeddedId') !== undefined;
}

function isMapped(member: Member): boolean {
  return member.annotations.some(({ name }) => MAPPING_ANNOTATION.test(name));
}
