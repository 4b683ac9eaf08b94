import { idAttributes, rootOf, withSubtypes } from '../../schema/hierarchy.ts';
import { elementOf, isManaged, type ManagedType } from '../../schema/types.ts';
import { closestNames } from '../../spelling.ts';
import type { Identifier, Path } from '../../syntax/nodes.ts';
import { capitalize, listOf } from '../../wording.ts';
import { firstAttributeIndex, type Navigation } from '../binding.ts';
import { attributesOfType, routeOfColumn, routeOfEmbedded } from '../columns.ts';
import { didYouMean, replacements } from '../describe.ts';
import { ERROR, ONCE_IN_HIBERNATE, type Rule, type RuleContext } from '../rule.ts';
import { isMeantAsVariable } from './declared-variables.ts';

/** Each name in a path is a persistent attribute of the type before it, in the right letter case (4.4.4). */
export const knownAttributes: Rule = {
  UnresolvedPath(path, navigation, context) {
    if (navigation.kind !== 'navigation') return;
    const segment = firstUnresolved(path, navigation);
    if (!segment || isMeantAsVariable(path, navigation, context)) return;
    const { reached, variable } = navigation;
    const isJoining = context.parent()?.kind === 'Join';
    const owner = isJoining ? elementOf(reached) : reached;
    if (variable?.columns && owner.kind === 'tuple')
      reportColumn(
        segment,
        variable.columns.map((column) => column.name),
        context,
      );
    else if (isManaged(owner) && !owner.open) reportAttribute(path, segment, owner, context);
  },
};

export function firstUnresolved(path: Path, navigation: Navigation): Identifier | undefined {
  const segment = path.segments[firstAttributeIndex(navigation) + navigation.attributes.length];
  return segment?.kind === 'Identifier' ? segment : undefined;
}

function reportColumn(segment: Identifier, columns: readonly string[], context: RuleContext): void {
  const meant = closestNames(segment.name, columns);
  const message = `The subquery has no column "${segment.name}". It selects ${listOf(columns.slice(0, 8), 'and')}.`;
  // EclipseLink also finds the attributes of the subquery's own entity.
  context.report(
    'unknown-attribute',
    { ...ERROR, eclipselink: 'warning' },
    segment,
    message,
    replacements(segment, meant),
  );
}

function reportAttribute(path: Path, segment: Identifier, owner: ManagedType, context: RuleContext): void {
  const { message, meant = [] } = explain(segment.name, owner);
  // Hibernate 5 hands a name that stands alone to the database as it is.
  const isBareColumn = path.segments.length === 1 && !path.base && routeOfColumn(owner, segment.name) !== undefined;
  context.report(
    'unknown-attribute',
    isBareColumn ? ONCE_IN_HIBERNATE : ERROR,
    segment,
    message,
    replacements(segment, meant),
  );
}

function explain(name: string, owner: ManagedType): { message: string; meant?: string[] } {
  if (owner.lineage.some((definition) => definition.transient?.includes(name)))
    return { message: `${owner.name}.${name} is transient: it is not stored, so a query cannot use it.` };
  const cased = [...owner.attributes.keys()].find((candidate) => candidate.toLowerCase() === name.toLowerCase());
  if (cased) return { message: `Attribute names are case-sensitive: write "${cased}".`, meant: [cased] };
  const embedded = routeOfEmbedded(owner, name);
  if (embedded)
    return { message: `"${name}" lies in an embeddable of ${owner.name}: write "${embedded}".`, meant: [embedded] };
  const mapped = routeOfColumn(owner, name);
  if (mapped) return { message: `"${name}" is a column. JPQL uses the attribute: "${mapped}".`, meant: [mapped] };
  if (isDiscriminator(name, owner))
    return { message: `"${name}" is the discriminator column, not an attribute. Test the class with TYPE(...).` };
  const meant = likelyAttributes(name, owner);
  return { message: `${owner.name} has no attribute "${name}".${didYouMean(meant)}`, meant };
}

function isDiscriminator(name: string, owner: ManagedType): boolean {
  if (owner.kind !== 'entity' || (!owner.supertype && owner.subtypes.length === 0)) return false;
  return (rootOf(owner).definition.discriminatorColumn ?? 'DTYPE').toLowerCase() === name.toLowerCase();
}

/** The first of these guesses that finds anything: a slip, an id or an association by its role, a subtype's, a longer name. */
function likelyAttributes(name: string, owner: ManagedType): string[] {
  const lower = name.toLowerCase();
  const family = owner.kind === 'entity' ? withSubtypes(owner) : [];
  const guesses = [
    closestNames(name, owner.attributes.keys()),
    owner.kind === 'entity' && lower === 'id' ? idAttributes(owner).map((id) => id.name) : [],
    attributesOfType(owner, (type) => isManaged(type) && type.name.toLowerCase() === lower),
    closestNames(name, new Set(family.flatMap((type) => [...type.attributes.keys()]))),
    [...owner.attributes.keys()].filter((candidate) => candidate.endsWith(capitalize(name))),
  ];
  return guesses.find((found) => found.length > 0)?.slice(0, 3) ?? [];
}
