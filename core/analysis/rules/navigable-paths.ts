import { DATE_FIELDS } from '../../grammar/date-fields.ts';
import { type Fix, replaceWith } from '../../problem.ts';
import { isSubtype } from '../../schema/hierarchy.ts';
import { familyOf, isTemporal } from '../../schema/promotion.ts';
import { type Attribute, isManaged, type Type } from '../../schema/types.ts';
import type { Identifier, Path } from '../../syntax/nodes.ts';
import { firstAttributeIndex, type Navigation } from '../binding.ts';
import { describeType, freshVariable } from '../describe.ts';
import { ERROR, type Gravity, ONCE_IN_HIBERNATE, type Rule, type RuleContext } from '../rule.ts';
import { firstUnresolved } from './known-attributes.ts';

/** A path goes on only from an entity or an embeddable, and reaches a subtype's attribute only through TREAT (4.4.4, 4.4.9). */
export const navigablePaths: Rule = {
  ResolvedPath(path, navigation, context) {
    if (navigation.kind === 'navigation' && navigation.attributes.length > 0) checkDowncasts(path, navigation, context);
  },
  UnresolvedPath(path, navigation, context) {
    if (navigation.kind !== 'navigation') return;
    const segment = firstUnresolved(path, navigation);
    if (!segment) return;
    const { reached, attributes } = navigation;
    if (reached.kind === 'collection') {
      if (context.parent()?.kind !== 'Join') reportCollection(path, segment, navigation, context);
    } else if (
      !isManaged(reached) &&
      reached.kind !== 'unknown' &&
      reached.kind !== 'tuple' &&
      !attributes.at(-1)?.definition.converter
    )
      reportValue(path, segment, reached, context);
  },
};

/** The part of the path before one of its names. */
function before(path: Path, segment: Identifier) {
  const previous = path.segments[path.segments.indexOf(segment) - 1] ?? path.base ?? segment;
  return { start: path.start, end: previous.end };
}

/** `e.hired.year` is `EXTRACT(YEAR FROM e.hired)`. A property without such a twin is dropped. */
function propertyAsFunction(property: string, value: string, type: Type): string {
  if (property === 'LENGTH' && familyOf(type) === 'string') return `LENGTH(${value})`;
  return isTemporal(type) && DATE_FIELDS.get(property)?.standard ? `EXTRACT(${property} FROM ${value})` : value;
}

function reportValue(path: Path, segment: Identifier, type: Type, context: RuleContext): void {
  const value = before(path, segment);
  const fixes = [replaceWith(path, propertyAsFunction(segment.name.toUpperCase(), context.textOf(value), type))];
  context.report(
    'path-through-value',
    ERROR,
    path,
    `${context.quote(value)} is ${describeType(type)}, so it has no "${segment.name}".`,
    fixes,
  );
}

function reportCollection(path: Path, segment: Identifier, navigation: Navigation, context: RuleContext): void {
  const collection = before(path, segment);
  const quoted = context.quote(collection);
  const element = navigation.reached.kind === 'collection' ? navigation.reached.element : navigation.reached;
  const isAttribute = isManaged(element) && element.attributes.has(segment.name);
  if (!isAttribute && (segment.name === 'size' || segment.name === 'length') && segment === path.segments.at(-1)) {
    const fix = replaceWith(path, `SIZE(${context.textOf(collection)})`);
    context.report(
      'path-through-collection',
      ONCE_IN_HIBERNATE,
      path,
      `The number of elements is written SIZE(${quoted}).`,
      [fix],
    );
    return;
  }
  const variable = freshVariable(navigation.attributes.at(-1)?.name ?? 'x', context.scope);
  const rest = context.quote({ start: segment.start, end: path.end });
  const message = `${quoted} is a collection, so it has no "${segment.name}". Join it first: JOIN ${quoted} ${variable}, then use ${variable}.${rest}.`;
  context.report('path-through-collection', ERROR, path, message, joinFix(collection, variable, context));
}

/** Adds a join after FROM, and puts its variable in the place of the collection. */
export function joinFix(collection: { start: number; end: number }, variable: string, context: RuleContext): Fix[] {
  const scope = context.scope;
  const from = scope?.owner.kind === 'SelectQuery' ? scope.owner.from : undefined;
  if (
    !from ||
    scope?.variables.some(({ implicit }) => implicit) ||
    (from.start < collection.start && collection.end <= from.end)
  )
    return [];
  const join = `JOIN ${context.textOf(collection)} ${variable}`;
  return [
    {
      title: `Add ${join}`,
      edits: [
        { ...collection, text: variable },
        { start: from.end, end: from.end, text: ` ${join}` },
      ],
    },
  ];
}

const ONLY_HIBERNATE_DOWNCASTS: Gravity = { jpa: 'error', eclipselink: 'error', hibernate: undefined };

function checkDowncasts(path: Path, navigation: Navigation, context: RuleContext): void {
  const { variable, column, attributes } = navigation;
  let type = path.base ? context.binding.typeOf(path.base) : (column?.type ?? variable?.type);
  for (let index = 0; index < attributes.length; index++) {
    const attribute = attributes[index] as Attribute;
    const { owner } = attribute;
    if (type?.kind === 'entity' && owner.kind === 'entity' && !isSubtype(type, owner)) {
      const segment = path.segments[firstAttributeIndex(navigation) + index] as Identifier;
      const treated = segment.start === path.start ? (variable?.name ?? '') : context.textOf(before(path, segment));
      const fix = replaceWith(
        { start: path.start, end: segment.start },
        `TREAT(${treated} AS ${owner.name}).`,
        `Use TREAT(${treated} AS ${owner.name})`,
      );
      const message = `Only ${owner.name} has "${attribute.name}", and not every ${type.name} is one. Use TREAT to reach it.`;
      context.report('subtype-attribute', ONLY_HIBERNATE_DOWNCASTS, segment, message, [fix]);
    }
    type = attribute.type;
  }
}
