import { catalogOf, type Entry } from '../../schema/catalog.ts';
import type { Schema } from '../../schema/format.ts';
import { classNameOf } from '../../schema/metamodel.ts';
import type { JavaFile } from '../notes.ts';
import { Imports, splitClassName } from './imports.ts';
import { writeType } from './types.ts';

/** A Java class with those nested in it. It has no content if only they are in the schema. */
interface Outline {
  readonly name: string;
  readonly className: string;
  readonly package: string;
  readonly nested: Map<string, Outline>;
  content?: Entry | 'interface';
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
  const outlineAt = (qualifiedName: string) => {
    const { package: home, path } = splitClassName(qualifiedName);
    return path.reduce<Outline | undefined>((outer, name) => {
      const className = [outer?.className ?? home, name].filter(Boolean).join('.');
      const level = outer?.nested ?? tops;
      if (!level.has(className)) level.set(className, { name, className, package: home, nested: new Map() });
      return level.get(className);
    }, undefined);
  };
  const contents = [
    ...catalogOf(schema).entries.map((entry) => [classNameOf(schema, entry.definition), entry] as const),
    ...schema.entities.flatMap(({ interfaces = [] }) => interfaces.map((name) => [name, 'interface'] as const)),
  ];
  for (const [className, content] of contents) {
    const outline = outlineAt(className);
    if (outline) outline.content ??= content;
  }
  return [...tops.values()];
}

function descendants({ nested }: Outline): Outline[] {
  return [...nested.values()].flatMap((inner) => [inner, ...descendants(inner)]);
}

function write(imports: Imports, { name, content, nested }: Outline, modifiers: string): string {
  const inner = [...nested.values()].map((outline) => write(imports, outline, 'public static'));
  return writeType(imports, content, { name, modifiers, nested: inner });
}
