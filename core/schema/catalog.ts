import type {
  AttributeDefinition,
  ClassDefinition,
  EntityDefinition,
  EnumDefinition,
  ManagedDefinition,
  Schema,
} from './format.ts';

/** The lists of a schema that define types, with what each holds. */
export interface Definitions {
  entities: EntityDefinition;
  embeddables: ManagedDefinition;
  mappedSuperclasses: ManagedDefinition;
  enums: EnumDefinition;
  classes: ClassDefinition;
}

export type Section = keyof Definitions;

export const SECTIONS: readonly Section[] = ['entities', 'embeddables', 'mappedSuperclasses', 'enums', 'classes'];

export const SECTION_NOUNS: Readonly<Record<Section, string>> = {
  entities: 'entity',
  embeddables: 'embeddable',
  mappedSuperclasses: 'mapped superclass',
  enums: 'enum',
  classes: 'class',
};

/** A definition and where it stands in the schema. */
export type Entry<S extends Section = Section> = {
  [K in S]: { readonly section: K; readonly index: number; readonly definition: Definitions[K] };
}[S];

export type ManagedEntry = Entry<'entities' | 'embeddables' | 'mappedSuperclasses'>;

export interface DeclaredAttribute {
  /** The type whose definition lists the attribute. */
  readonly owner: string;
  readonly attribute: AttributeDefinition;
}

export function isManagedEntry(entry: Entry): entry is ManagedEntry {
  return entry.section !== 'enums' && entry.section !== 'classes';
}

/** Looks up a schema as it is written, for checking and editing it. Queries read the `Metamodel` instead. */
export class Catalog {
  readonly entries: readonly Entry[];
  readonly managed: readonly ManagedEntry[];
  readonly #byName: ReadonlyMap<string, Entry>;

  constructor(schema: Schema) {
    this.entries = SECTIONS.flatMap((section) =>
      (schema[section] ?? []).map((definition, index) => ({ section, index, definition }) as Entry),
    );
    this.managed = this.entries.filter(isManagedEntry);
    this.#byName = new Map(this.entries.toReversed().map((entry) => [entry.definition.name, entry]));
  }

  /** The first definition of that name. */
  find(name: string): Entry | undefined {
    return this.#byName.get(name);
  }

  findManaged(name: string | undefined): ManagedDefinition | undefined {
    const entry = name === undefined ? undefined : this.find(name);
    return entry && isManagedEntry(entry) ? entry.definition : undefined;
  }

  /** The type, then its superclasses, each once even in a cycle. */
  lineage(name: string): ManagedDefinition[] {
    const lineage = new Set<ManagedDefinition>();
    for (let type = this.findManaged(name); type && !lineage.has(type); type = this.findManaged(type.extends)) {
      lineage.add(type);
    }
    return [...lineage];
  }

  /** A type counts as inheriting from itself. */
  inherits(name: string, ancestor: string): boolean {
    return this.lineage(name).some((type) => type.name === ancestor);
  }

  /** Whether the type and all its superclasses are defined, so that an attribute not found is truly absent. */
  isComplete(name: string): boolean {
    const top = this.lineage(name).at(-1);
    return top !== undefined && top.extends === undefined;
  }

  /** Own attributes first, then inherited ones. */
  attributes(name: string): AttributeDefinition[] {
    return this.lineage(name).flatMap((type) => type.attributes);
  }

  findAttribute(type: string, name: string): DeclaredAttribute | undefined {
    for (const { name: owner, attributes } of this.lineage(type)) {
      const attribute = attributes.find((candidate) => candidate.name === name);
      if (attribute) return { owner, attribute };
    }
    return undefined;
  }

  /** The attributes along a dotted path, as far as it can be followed. */
  follow(type: string, path: string): DeclaredAttribute[] {
    const steps: DeclaredAttribute[] = [];
    for (const name of path.split('.')) {
      const step = this.findAttribute(steps.at(-1)?.attribute.type ?? type, name);
      if (!step) break;
      steps.push(step);
    }
    return steps;
  }

  /** The attribute at the end of a dotted path. */
  findPath(type: string, path: string): DeclaredAttribute | undefined {
    return this.follow(type, path)[path.split('.').length - 1];
  }
}

const catalogs = new WeakMap<Schema, Catalog>();

export function catalogOf(schema: Schema): Catalog {
  const catalog = catalogs.get(schema) ?? new Catalog(schema);
  catalogs.set(schema, catalog);
  return catalog;
}
