import type { Variable } from '../../analysis/binding.ts';
import { isAvailable } from '../../grammar/availability.ts';
import { FEATURES } from '../../grammar/features.ts';
import type { EntityType } from '../../schema/types.ts';
import type { Declaration } from '../../syntax/nodes.ts';
import { walk } from '../../syntax/tree.ts';
import type { Candidate } from './candidate.ts';
import { attributeCandidate, attributesOf, isJoinable, visibleVariables, withVariable } from './members.ts';
import type { Probe } from './probe.ts';

/** What a declaration in FROM may range over. */

export function entityCandidate(entity: EntityType): Candidate {
  return { label: entity.name, kind: 'entity', detail: entity.className, type: { kind: 'entityClass', entity } };
}

export function sourceCandidates(declaration: Declaration, probe: Probe): Candidate[] {
  const { binding, scope } = probe;
  const earlier = visibleVariables(scope).filter(
    (variable) => variable.scope !== scope || variable.declaration.start < declaration.start,
  );
  const isRange = declaration.kind === 'RangeDeclaration';
  const mayBePath = !isRange || scope?.parent !== undefined;
  const mayBeEntity =
    isRange ||
    (declaration.kind === 'Join' && !declaration.fetch && isAvailable(FEATURES.entityJoin, binding.grammar.base));

  const paths = mayBePath
    ? earlier
        .toReversed()
        .flatMap(joinablePaths)
        .map((path) => withVariable(path, declaration, probe))
    : [];
  const awaited = awaitedVariable(probe);
  const entities = mayBeEntity ? [...(binding.metamodel?.entities.values() ?? [])] : [];
  const hasAwaited = (entity: EntityType) =>
    Number(awaited?.attributes.every((name) => entity.attributes.has(name)) ?? false);
  const named = entities
    .sort((a, b) => hasAwaited(b) - hasAwaited(a))
    .map((entity) => withVariable(entityCandidate(entity), declaration, probe, awaited?.name));
  const tables = mayBeEntity ? commonTables(probe) : [];
  return isRange ? [...tables, ...named, ...paths] : [...paths, ...tables, ...named];
}

function joinablePaths({ name, type }: Variable): Candidate[] {
  return attributesOf(type)
    .filter(isJoinable)
    .map((attribute) => attributeCandidate(attribute, `${name}.`));
}

function commonTables({ around }: Probe): Candidate[] {
  return around
    .flatMap((node) => (node.kind === 'WithQuery' ? node.tables : []))
    .flatMap(({ name }): Candidate[] =>
      name.kind === 'Identifier' ? [{ label: name.name, kind: 'entity', detail: 'WITH' }] : [],
    );
}

/** In `SELECT x.name FROM |`, the variable `x` is waiting to be declared, for an entity that has a `name`. */
function awaitedVariable({ scope, binding }: Probe): { name: string; attributes: string[] } | undefined {
  const select = scope?.owner.kind === 'SelectQuery' ? scope.owner.select : undefined;
  const own = scope?.variables.at(-1)?.name;
  let awaited: { name: string; attributes: string[] } | undefined;
  if (select)
    walk(select, (node) => {
      if (node.kind !== 'Path' || node.base) return;
      const [first, second] = node.segments;
      const reference = binding.referenceOf(node);
      const isOpen = reference.kind !== 'navigation' || reference.implicit || reference.variable?.name === own;
      if (first?.kind !== 'Identifier' || !isOpen || first.name === 'this' || (!second && first.name.length > 3))
        return;
      awaited ??= { name: first.name, attributes: [] };
      if (first.name === awaited.name && second?.kind === 'Identifier') awaited.attributes.push(second.name);
    });
  return awaited;
}
