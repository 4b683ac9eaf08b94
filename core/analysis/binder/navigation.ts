import { idAttributes } from '../../schema/hierarchy.ts';
import { type Attribute, elementOf, isManaged, type Type, UNKNOWN } from '../../schema/types.ts';
import type { Identifier, Path } from '../../syntax/nodes.ts';
import type { Navigation, ResultColumn, Variable } from '../binding.ts';
import type { Binder } from './binder.ts';

export function nameAt(path: Path, index: number): string | undefined {
  return (path.segments[index] as Identifier | undefined)?.name;
}

/** Also looks in subtypes, where Hibernate finds an attribute without TREAT. */
export function findAttribute(type: Type, name: string): Attribute | undefined {
  if (!isManaged(type)) return undefined;
  const own = type.attributes.get(name);
  if (own || type.kind !== 'entity') return own;
  for (const subtype of type.subtypes) {
    const below = findAttribute(subtype, name);
    if (below) return below;
  }
  return undefined;
}

const columnIndexes = new WeakMap<readonly ResultColumn[], Map<string, ResultColumn>>();

/** By name in lower case, and by last name with its dot. The first of two namesakes wins. */
function indexOf(columns: readonly ResultColumn[]): Map<string, ResultColumn> {
  let index = columnIndexes.get(columns);
  if (index) return index;
  index = new Map();
  for (const column of columns.toReversed()) {
    const dot = column.name.lastIndexOf('.');
    if (dot >= 0) index.set(column.name.slice(dot), column);
    index.set(column.name.toLowerCase(), column);
  }
  columnIndexes.set(columns, index);
  return index;
}

/** EclipseLink also knows a column without a result variable by its last name. */
export function findColumn({ columns }: Variable, name: string | undefined): ResultColumn | undefined {
  if (!columns || !name) return undefined;
  const index = indexOf(columns);
  return index.get(name.toLowerCase()) ?? index.get(`.${name}`);
}

export interface Start {
  readonly variable: Variable | undefined;
  readonly implicit: boolean;
  readonly type: Type;
  /** A join may lead on through a collection; an expression may not. */
  readonly joining: boolean;
}

/** Follows a path's names for as long as they are attributes. */
export function navigate(b: Binder, path: Path, { variable, implicit, type, joining }: Start): Navigation {
  let index = variable && !implicit ? 1 : 0;
  const column = variable && findColumn(variable, nameAt(path, index));
  if (column) index++;
  let reached = column?.type ?? type;
  let attributes: Attribute[] = [];
  for (let name = nameAt(path, index); name !== undefined; name = nameAt(path, ++index)) {
    const attribute = findAttribute(joining ? elementOf(reached) : reached, name) ?? idByOtherName(b, reached, name);
    if (!attribute) break;
    // Most paths have one attribute, and an array that is pushed to takes room for many more.
    if (attributes.length === 0) attributes = [attribute];
    else attributes.push(attribute);
    reached = attribute.type;
  }
  const isLast = index === path.segments.length - 1;
  const pseudo =
    isLast && reached.kind === 'entity' && b.grammar.base === 'hibernate' ? pseudoName(nameAt(path, index)) : undefined;
  const complete = index === path.segments.length || pseudo !== undefined;
  return { kind: 'navigation', variable, implicit, column, attributes, pseudo, complete, reached };
}

/** In HQL, `id` stands for an entity's id whatever its name. */
function idByOtherName(b: Binder, type: Type, name: string): Attribute | undefined {
  if (name !== 'id' || type.kind !== 'entity' || b.grammar.base !== 'hibernate') return undefined;
  const ids = idAttributes(type);
  return ids.length === 1 ? ids[0] : undefined;
}

function pseudoName(name: string | undefined): Navigation['pseudo'] {
  return name === 'class' || name === 'id' ? name : undefined;
}

export function typeOfNavigation({ complete, pseudo, reached }: Navigation): Type {
  if (pseudo === 'class') return { kind: 'entityClass', entity: reached.kind === 'entity' ? reached : undefined };
  return complete && !pseudo ? reached : UNKNOWN;
}
