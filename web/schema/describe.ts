import { ArrowRight, Box, Braces, KeyRound, Layers, ListOrdered, type LucideIcon, Table2 } from 'lucide-react';
import { isToMany } from '../../core/schema/associations.ts';
import type { Section } from '../../core/schema/catalog.ts';
import type { AttributeDefinition } from '../../core/schema/format.ts';
import { simpleName } from '../../core/schema/types.ts';
import { capitalize } from '../../core/wording.ts';

export const SECTION_ICONS: Readonly<Record<Section, LucideIcon>> = {
  entities: Table2,
  embeddables: Box,
  mappedSuperclasses: Layers,
  enums: ListOrdered,
  classes: Braces,
};

/** As Java declares it: `Map<PhoneType, String>`. */
export function declaredType({
  type,
  relation,
  collection = isToMany(relation) ? 'list' : undefined,
  key,
}: AttributeDefinition): string {
  if (!collection) return simpleName(type);
  const keyType = collection === 'map' ? `${simpleName(key?.type ?? 'Object')}, ` : '';
  return `${capitalize(collection)}<${keyType}${simpleName(type)}>`;
}

export function attributeIcon({ id, relation }: AttributeDefinition): LucideIcon | undefined {
  if (id) return KeyRound;
  return relation && ArrowRight;
}
