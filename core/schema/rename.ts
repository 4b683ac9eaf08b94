import { mapAttributeReferences } from './attribute-references.ts';
import type { NamedDefinition, Schema } from './format.ts';
import { mapTypeReferences } from './type-references.ts';
import { simpleName } from './types.ts';
import { mapAttributes, mapList, mapTypes, patch } from './update.ts';

/** Names are those before the rename. An attribute's `owner` is the type that declares it, perhaps a mapped superclass. */
export type SchemaRename =
  | { readonly kind: 'type'; readonly name: string; readonly to: string }
  | { readonly kind: 'attribute'; readonly owner: string; readonly name: string; readonly to: string }
  | { readonly kind: 'constant'; readonly owner: string; readonly name: string; readonly to: string };

/** Renames a definition and every reference to it, except those in the text of named queries. */
export function renameDefinition(schema: Schema, rename: SchemaRename): Schema {
  const { name, to } = rename;
  if (name === to) return schema;
  const replace = (other: string) => (other === name ? to : other);
  switch (rename.kind) {
    case 'type':
      return mapTypes(mapTypeReferences(schema, replace), ({ definition }) =>
        definition.name === name
          ? patch(definition, { name: to, className: classNameAfter(definition, to) })
          : definition,
      );
    case 'attribute':
      return mapAttributes(mapAttributeReferences(schema, rename.owner, name, to), (attribute, owner) =>
        owner.name === rename.owner ? patch(attribute, { name: replace(attribute.name) }) : attribute,
      );
    case 'constant':
      return patch(schema, {
        enums: mapList(schema.enums, (type) =>
          type.name === rename.owner ? patch(type, { constants: mapList(type.constants, replace) }) : type,
        ),
      });
  }
}

/** A class that was named like its type stays so, in its own package. */
function classNameAfter({ name, className }: NamedDefinition, to: string): string | undefined {
  if (className === undefined || simpleName(className) !== simpleName(name)) return className;
  return className.slice(0, className.lastIndexOf('.') + 1) + simpleName(to);
}

export function reverseRename(rename: SchemaRename): SchemaRename {
  return { ...rename, name: rename.to, to: rename.name };
}
