import { type LucideIcon, Plus, SquareFunction } from 'lucide-react';
import { RELATION_NOUNS } from '../../../core/schema/associations.ts';
import { catalogOf, type Entry, isManagedEntry, SECTION_NOUNS, SECTIONS } from '../../../core/schema/catalog.ts';
import type { AttributeDefinition, DatabaseFunction, Schema } from '../../../core/schema/format.ts';
import type { SchemaPath } from '../../../core/schema/schema-problem.ts';
import { attributeIcon, declaredType, SECTION_ICONS } from '../describe.ts';
import type { Removable } from '../removal.ts';
import { matchesFilter, type Overlay, type Target } from '../view.ts';

export interface Row {
  /** The row's path in the schema, which stays unique where names do not. */
  readonly id: string;
  readonly look: 'type' | 'member' | 'add';
  readonly icon: LucideIcon | undefined;
  readonly name: string;
  readonly detail: string;
  /** What the icon and the detail leave unsaid. */
  readonly hint?: string;
  readonly form: Overlay;
  readonly removable?: Removable;
  /** Set on what can be expanded; `children` is then empty unless it is. */
  readonly isExpanded?: boolean;
  readonly children: readonly Row[];
}

/** The id of the row that shows the value at a path. */
export function rowIdOf(path: SchemaPath): string {
  return path.slice(0, path[2] === 'attributes' || path[2] === 'constants' ? 4 : 2).join('.');
}

/** Until the user says otherwise, the first type is open, and so is each whose members match the filter. */
export function rowsOf(schema: Schema, filter: string, toggled: ReadonlyMap<string, boolean>): Row[] {
  const matches = (name: string) => matchesFilter(name, filter);
  const types = catalogOf(schema).entries.flatMap((entry, at) => {
    const { name } = entry.definition;
    const matchesMembers = !matches(name);
    if (matchesMembers && !memberNames(entry).some(matches)) return [];
    const isExpanded = matchesMembers || (toggled.get(name) ?? (at === 0 && !filter));
    if (!isExpanded) return typeRow(entry, false, []);
    const members = memberRows(entry);
    return typeRow(
      entry,
      true,
      matchesMembers ? members.filter((row) => row.look === 'member' && matches(row.name)) : members,
    );
  });
  return [...types, ...(schema.functions ?? []).map(functionRow).filter(({ name }) => matches(name))];
}

function memberNames({ definition }: Entry): readonly string[] {
  if ('constants' in definition) return definition.constants;
  return 'attributes' in definition ? definition.attributes.map(({ name }) => name) : [];
}

function typeRow(entry: Entry, isExpanded: boolean, children: readonly Row[]): Row {
  const { section, index } = entry;
  const { name } = entry.definition;
  const superclass = isManagedEntry(entry) ? entry.definition.extends : undefined;
  const noun = SECTION_NOUNS[section];
  return {
    id: rowIdOf([section, index]),
    look: 'type',
    icon: SECTION_ICONS[section],
    name,
    detail: section === 'entities' ? (superclass && `extends ${superclass}`) || '' : noun,
    hint: section === 'entities' ? noun : undefined,
    form: { kind: 'type', section, name },
    removable: { kind: 'type', name },
    isExpanded: section === 'classes' ? undefined : isExpanded,
    children,
  };
}

function memberRows(entry: Entry): Row[] {
  if (entry.section === 'classes') return [];
  const { section, index } = entry;
  const owner = entry.definition.name;
  const kind = entry.section === 'enums' ? 'constant' : 'attribute';
  const members = memberNames(entry).map((name, at): Row => {
    const attribute = isManagedEntry(entry) ? entry.definition.attributes[at] : undefined;
    return {
      id: rowIdOf([section, index, `${kind}s`, at]),
      look: 'member',
      icon: attribute && attributeIcon(attribute),
      name,
      detail: attribute ? declaredType(attribute) : '',
      hint: attribute && roleOf(attribute),
      form: { kind, owner, name },
      removable: { kind, owner, name },
      children: [],
    };
  });
  const id = `${section}.${index}.new`;
  return [
    ...members,
    { id, look: 'add', icon: Plus, name: `Add ${kind}`, detail: '', form: { kind, owner }, children: [] },
  ];
}

function roleOf({ id, version, relation, mappedBy }: AttributeDefinition): string {
  const roles = [
    id && 'id',
    version && 'version',
    relation && RELATION_NOUNS[relation],
    mappedBy && `mapped by ${mappedBy}`,
  ];
  return roles.filter(Boolean).join(', ');
}

function functionRow({ name, parameters, returns, help }: DatabaseFunction, index: number): Row {
  return {
    id: rowIdOf(['functions', index]),
    look: 'type',
    icon: SquareFunction,
    name,
    detail: `(${parameters.join(', ')}): ${returns}`,
    hint: help,
    form: { kind: 'function', name },
    removable: { kind: 'function', name },
    children: [],
  };
}

/** The path of a target, in the type that declares it. */
export function pathOf(schema: Schema, { type, member }: Target): SchemaPath | undefined {
  const catalog = catalogOf(schema);
  const entry = catalog.find((member && catalog.findAttribute(type, member)?.owner) || type);
  if (!entry) {
    const index = schema.functions?.findIndex(({ name }) => name.toUpperCase() === type.toUpperCase()) ?? -1;
    return index < 0 ? undefined : ['functions', index];
  }
  const at = memberNames(entry).indexOf(member ?? '');
  return [entry.section, entry.index, ...(at < 0 ? [] : [entry.section === 'enums' ? 'constants' : 'attributes', at])];
}

export function targetAt(schema: Schema, [list, index, , member]: SchemaPath): Target | undefined {
  if (typeof index !== 'number') return undefined;
  const section = SECTIONS.find((section) => section === list);
  const type = schema[section ?? 'functions']?.[index]?.name;
  const entry = catalogOf(schema).find(type ?? '');
  return type === undefined
    ? undefined
    : { type, member: entry && typeof member === 'number' ? memberNames(entry)[member] : undefined };
}
