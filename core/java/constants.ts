import type { Notes } from './notes.ts';
import { type Project, withoutPackage } from './project.ts';
import type { Annotation, Located, TypeReference, Value } from './source/declarations.ts';
import { MAX_NESTING } from './source/references.ts';

/** Java's own limit on a string constant. It also stops constants that double each other from filling the memory. */
const MAX_CONSTANT_LENGTH = 65_535;

interface Evaluated {
  /** Where it is not `whole`, the parts that are not known stand in braces. */
  readonly value: string | number | boolean;
  readonly whole: boolean;
}

/** Evaluates constant expressions across the files of a project, and reads the elements of annotations. */
export class Constants {
  readonly #project: Project;
  readonly #notes: Notes;
  readonly #evaluated = new Map<Value, Evaluated>();

  constructor(project: Project, notes: Notes) {
    this.#project = project;
    this.#notes = notes;
  }

  evaluate(value: Value, depth = 0): Evaluated {
    let evaluated = this.#evaluated.get(value);
    if (!evaluated) {
      // What a constant that refers to itself will find.
      this.#evaluated.set(value, unknown(value));
      evaluated = depth > MAX_NESTING ? unknown(value) : this.#compute(value, depth + 1);
      this.#evaluated.set(value, evaluated);
    }
    return evaluated;
  }

  text(annotation: Annotation | undefined, element: string): string | undefined {
    return this.texts(annotation, element)[0];
  }

  texts(annotation: Annotation | undefined, element: string): string[] {
    return this.#known(annotation, element).filter((value) => typeof value === 'string');
  }

  number(annotation: Annotation | undefined, element: string): number | undefined {
    return this.#known(annotation, element).find((value) => typeof value === 'number');
  }

  flag(annotation: Annotation | undefined, element: string): boolean | undefined {
    return this.#known(annotation, element).find((value) => typeof value === 'boolean');
  }

  #known(annotation: Annotation | undefined, element: string): Evaluated['value'][] {
    return itemsOf(annotation, element)
      .map((item) => this.evaluate(item))
      .flatMap(({ value, whole }) => (whole ? [value] : []));
  }

  #compute(value: Value, depth: number): Evaluated {
    switch (value.kind) {
      case 'literal':
        return { value: value.value, whole: true };
      case 'name': {
        const field = this.#project.field(value);
        if (!field) this.#noteMissing(value);
        const initializer = field?.modifiers.has('final') ? field.initializer : undefined;
        return initializer ? this.evaluate(initializer, depth) : unknown(value);
      }
      case 'className':
        return this.#className(value.type, value.simple) ?? unknown(value);
      case 'sum':
        return value.items.map((item) => this.evaluate(item, depth)).reduce(add);
      default:
        return unknown(value);
    }
  }

  #className(reference: TypeReference, simple: boolean): Evaluated | undefined {
    const type = this.#project.declarationOf(reference);
    return type && { value: simple ? type.name : type.qualifiedName, whole: true };
  }

  #noteMissing(constant: Located & { readonly name: string }): void {
    const { name, scope } = constant;
    const path = withoutPackage(name.includes('.') ? name : (scope.file.imports.get(name) ?? '')).split('.');
    const [owner = ''] = path;
    if (path.length < 2 || !/^\p{Lu}/u.test(owner) || this.#project.named(owner).length > 0) return;
    if (this.#project.resolve({ name: owner, scope }).kind !== 'external' || /^(Integer|Long|Short)$/.test(owner))
      return;
    const message = `The constants of ${owner} are not known, so what uses them was skipped. Add ${owner}.java.`;
    this.#notes.at('java-missing-source', constant, message);
  }
}

function add(left: Evaluated, right: Evaluated): Evaluated {
  if (typeof left.value === 'number' && typeof right.value === 'number') {
    return { value: left.value + right.value, whole: true };
  }
  const value = `${left.value}${right.value}`;
  if (value.length > MAX_CONSTANT_LENGTH) return { value: left.value, whole: false };
  return { value, whole: left.whole && right.whole };
}

function unknown({ scope, start, end }: Located): Evaluated {
  return { value: `{${scope.file.text.slice(start, end).replace(/\s+/g, ' ')}}`, whole: false };
}

/** The items of an element; Java lets a single one stand without braces. */
export function itemsOf(annotation: Annotation | undefined, element: string): readonly Value[] {
  const value = annotation?.values.get(element);
  if (!value) return [];
  return value.kind === 'array' ? value.items : [value];
}
