import type { Span } from '../../problem.ts';
import { idAttributes, withSubtypes } from '../../schema/hierarchy.ts';
import { type Attribute, elementOf, isManaged, type ManagedType } from '../../schema/types.ts';
import { closestNames } from '../../spelling.ts';
import type { Identifier, Path } from '../../syntax/nodes.ts';
import { listOf } from '../../wording.ts';
import { firstAttributeIndex, type Navigation } from '../binding.ts';
import { didYouMean, replacements } from '../describe.ts';
import { ERROR, type Rule, type RuleContext } from '../rule.ts';
import { isMeantAsVariable } from './declared-variables.ts';

/** Each name in a path is a persistent attribute of the type before it, in the right letter case (4.4.4). */
export const knownAttributes: Rule = {
  Path(path, context) {
    const navigation = context.binding.referenceOf(path);
    if (navigation.kind !== 'navigation' || navigation.complete) return;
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
  context.report('unknown-attribute', ERROR, segment, message, replacements(segment, meant));
}

function reportAttribute(path: Path, segment: Identifier, owner: ManagedType, context: RuleContext): void {
  const { message, meant = [], span = segment } = explain(segment, owner, path);
  context.report('unknown-attribute', ERROR, segment, message, replacements(span, meant));
}

function explain(
  segment: Identifier,
  owner: ManagedType,
  path: Path,
): { message: string; meant?: string[]; span?: Span } {
  const { name } = segment;
  if (owner.lineage.some((definition) => definition.transient?.includes(name)))
    return { message: `${owner.name}.${name} is transient: it is not stored, so a query cannot use it.` };

  const reachable = reachableAttributes(owner);
  const cased = [...owner.attributes.keys()].find((candidate) => candidate.toLowerCase() === name.toLowerCase());
  if (cased) return { message: `Attribute names are case-sensitive: write "${cased}".`, meant: [cased] };
  const embedded = reachable.find(({ attribute }) => attribute.name === name);
  if (embedded)
    return {
      message: `"${name}" lies in an embeddable of ${owner.name}: write "${embedded.route}".`,
      meant: [embedded.route],
    };
  const mapped = reachable
    .map((candidate) => routeToColumn(candidate, name, segment === path.segments.at(-1)))
    .find(Boolean);
  if (mapped) return { message: `"${name}" is a column. JPQL uses the attribute: "${mapped}".`, meant: [mapped] };

  const inSubtypes = owner.kind === 'entity' ? withSubtypes(owner) : [];
  const own = closestNames(name, owner.attributes.keys());
  const meant =
    own.length > 0 ? own : closestNames(name, new Set(inSubtypes.flatMap((type) => [...type.attributes.keys()])));
  return { message: `${owner.name} has no attribute "${name}".${didYouMean(meant)}`, meant };
}

interface Reachable {
  readonly route: string;
  readonly attribute: Attribute;
}

/** Its attributes and those of its embeddables. The depth is bounded, since an embeddable may hold itself by mistake. */
function reachableAttributes(owner: ManagedType, prefix = '', depth = 3): Reachable[] {
  return [...owner.attributes.values()].flatMap((attribute) => {
    const route = prefix + attribute.name;
    const { type } = attribute;
    const inner = type.kind === 'embeddable' && depth > 1 ? reachableAttributes(type, `${route}.`, depth - 1) : [];
    return [{ route, attribute }, ...inner];
  });
}

const fold = (name: string | undefined) => name?.toLowerCase().replaceAll('_', '');

/** The path to what a column holds: `lastName` for `last_name`, and `department.id` for `department_id`. */
function routeToColumn({ route, attribute }: Reachable, name: string, isLast: boolean): string | undefined {
  const { definition, type } = attribute;
  const wanted = fold(name);
  if (fold(definition.column?.name) === wanted || fold(attribute.name) === wanted) return route;
  const id = type.kind === 'entity' && isLast ? idAttributes(type)[0]?.name : undefined;
  if (!id) return undefined;
  const isForeignKey = fold(definition.joinColumns?.[0]?.name) === wanted || fold(attribute.name + id) === wanted;
  return isForeignKey ? `${route}.${id}` : undefined;
}
