import { catalogOf, type Entry } from '../../schema/catalog.ts';
import type { Schema } from '../../schema/format.ts';
import { classNameOf } from '../../schema/metamodel.ts';
import type { JavaFile } from '../notes.ts';
import { Imports, splitClassName } from './imports.ts';
import { writeType } from './types.ts';

/** A Java class with those nested in it. It has no entry if only they are in the schema. */
interface Outline {
  readonly name: string;
  readonly className: string;
  readonly package: string;
  readonly nested: Map<string, Outline>;
  entry?: Entry;
}

/** Writes a schema as Java 17 sources with Jakarta Persistence annotations, each named by its path. */
export function exportJava(schema: Schema): JavaFile[] {
  const tops = outlinesOf(schema);
  // A class inherits the nested classes of its superclasses, and these hide an import of the same name.
  const nestedNames = tops.flatMap(descendants).map(({ className }) => className);
  return tops.map((top) => {
    const siblings = tops.filter((other) => other.package === top.package).map(({ className }) => className);
    const imports = new Imports(schema, top.package, [...siblings, ...nestedNames]);
    const type = write(imports, top, 'public');
    const parts = [top.package && `package ${top.package};`, imports.lines().join('\n'), type];
    return { name: `${top.className.replaceAll('.', '/')}.java`, text: `${parts.filter(Boolean).join('\n\n')}\n` };
  });
}

function outlinesOf(schema: Schema): Outline[] {
  const tops = new Map<string, Outline>();
  for (const entry of catalogOf(schema).entries) {
    const { package: home, path } = splitClassName(classNameOf(schema, entry.definition));
    let outline: Outline | undefined;
    for (const name of path) {
      const className = [outline?.className ?? home, name].filter(Boolean).join('.');
      const level = outline?.nested ?? tops;
      outline = level.get(className) ?? { name, className, package: home, nested: new Map() };
      level.set(className, outline);
    }
    if (outline) outline.entry ??= entry;
  }
  return [...tops.values()];
}

function descendants({ nested }: Outline): Outline[] {
  return [...nested.values()].flatMap((inner) => [inner, ...descendants(inner)]);
}

function write(imports: Imports, { name, entry, nested }: Outline, modifiers: string): string {
  const inner = [...nested.values()].map((outline) => write(imports, outline, 'public static'));
  return writeType(imports, entry, { name, modifiers, nested: inner });
}
