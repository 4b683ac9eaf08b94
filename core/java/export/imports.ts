import { basicType, PRIMITIVES } from '../../schema/basic-types.ts';
import { catalogOf } from '../../schema/catalog.ts';
import type { Schema } from '../../schema/format.ts';
import { classNameOf } from '../../schema/metamodel.ts';
import { simpleName } from '../../schema/types.ts';
import { withoutPackage } from '../project.ts';

interface ClassName {
  readonly package: string;
  /** The top-level class, then those nested in it. */
  readonly path: readonly string[];
}

export function splitClassName(className: string): ClassName {
  const inner = withoutPackage(className);
  return { package: className.slice(0, -inner.length).replace(/\.$/, ''), path: inner.split('.') };
}

/** The names of one exported file: simple and imported where that is unambiguous, otherwise qualified. */
export class Imports {
  readonly schema: Schema;
  readonly #package: string;
  /** The class that each simple name means. */
  readonly #meanings: Map<string, string>;
  readonly #imported = new Set<string>();

  /** `visible` has the qualified names of the classes that the file sees without an import. */
  constructor(schema: Schema, ownPackage: string, visible: readonly string[]) {
    this.schema = schema;
    this.#package = ownPackage;
    this.#meanings = new Map(visible.map((className) => [simpleName(className), className]));
  }

  use(className: string): string {
    const { package: home, path } = splitClassName(className);
    const [top = ''] = path;
    if (!home) return className;
    const qualified = `${home}.${top}`;
    if ((this.#meanings.get(top) ?? qualified) !== qualified) return className;
    this.#meanings.set(top, qualified);
    if (home !== this.#package && home !== 'java.lang') this.#imported.add(qualified);
    return path.join('.');
  }

  jpa(name: string): string {
    return this.use(`jakarta.persistence.${name}`);
  }

  /** A type as the schema names it. */
  type(name: string): string {
    if (name.endsWith('[]')) return `${this.type(name.slice(0, -2))}[]`;
    const entry = catalogOf(this.schema).find(name);
    if (entry) return this.use(classNameOf(this.schema, entry.definition));
    if (PRIMITIVES.has(name)) return name;
    return this.use(basicType(name)?.className ?? (name === 'Object' ? 'java.lang.Object' : name));
  }

  /** For a type argument, which cannot be primitive. */
  boxed(name: string): string {
    return this.type(PRIMITIVES.get(name)?.className ?? name);
  }

  lines(): string[] {
    return [...this.#imported].sort().map((className) => `import ${className};`);
  }
}
