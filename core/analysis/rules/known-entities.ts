import type { Span } from '../../problem.ts';
import type { Metamodel } from '../../schema/metamodel.ts';
import { isManaged, simpleName } from '../../schema/types.ts';
import { closestNames } from '../../spelling.ts';
import { dottedName } from '../../syntax/tree.ts';
import { didYouMean, replacements } from '../describe.ts';
import { ADVICE, ERROR, type Gravity, type Rule, type RuleContext } from '../rule.ts';

/** An entity is named by its entity name, in the right letter case (4.3.1, 4.4.3). */
export const knownEntities: Rule = {
  UnresolvedPath(path, reference, context) {
    if (reference.kind === 'unresolved' && reference.sought === 'entity') report(dottedName(path), path, context);
  },
  Treat({ target }, context) {
    if (target.kind === 'TypeName' && context.binding.typeOf(target).kind === 'unknown')
      report(target.name, target, context);
  },
};

/** Hibernate reads any class or interface as all the entities that extend it. */
const POLYMORPHIC: Gravity = { ...ERROR, hibernate: 'warning' };

function report(name: string, span: Span, context: RuleContext): void {
  const { metamodel } = context.binding;
  if (!metamodel || name.endsWith('.')) return;
  if (isReferredTo(simpleName(name), metamodel)) {
    const message = `The schema refers to ${name} but does not define it, so its attributes are not checked.`;
    context.report('unknown-entity', ADVICE, span, message);
    return;
  }
  const { message, meant = [], gravity = name.includes('.') ? POLYMORPHIC : ERROR } = explain(name, metamodel, context);
  context.report('unknown-entity', gravity, span, message, replacements(span, meant));
}

/** An association's target is an entity, and a superclass may be one, even when its source was not imported. */
function isReferredTo(name: string, { schema, types }: Metamodel): boolean {
  const { entities, embeddables = [], mappedSuperclasses = [] } = schema;
  if (types.has(name) || mappedSuperclasses.some((definition) => definition.name === name)) return false;
  const isNamed = (type: string | undefined) => type !== undefined && simpleName(type) === name;
  return [...entities, ...embeddables, ...mappedSuperclasses].some(
    (definition) =>
      isNamed(definition.extends) || definition.attributes.some(({ relation, type }) => relation && isNamed(type)),
  );
}

function explain(
  name: string,
  metamodel: Metamodel,
  context: RuleContext,
): { message: string; meant?: string[]; gravity?: Gravity } {
  const entities = [...metamodel.entities.values()];
  const lower = name.toLowerCase();
  const find = (matches: (entity: (typeof entities)[number]) => boolean) => entities.find(matches)?.name;

  const cased = find((entity) => entity.name.toLowerCase() === lower);
  if (cased) return { message: `Entity names are case-sensitive: write ${cased}.`, meant: [cased] };
  const byTable = find((entity) => entity.definition.table?.toLowerCase() === simpleName(lower));
  if (byTable)
    return { message: `"${name}" is a table. JPQL uses the name of its entity, ${byTable}.`, meant: [byTable] };
  const byClass = find((entity) => simpleName(entity.className) === name);
  if (byClass)
    return { message: `The class ${name} has the entity name ${byClass}, and JPQL uses that.`, meant: [byClass] };

  for (const entity of entities) {
    const mapped = [...entity.attributes.values()].find(
      ({ definition }) => definition.joinTable?.name?.toLowerCase() === lower,
    );
    if (mapped)
      return { message: `"${name}" is the table of ${entity.name}.${mapped.name}. Join that attribute instead.` };
  }

  const other = metamodel.types.get(name);
  if (other?.kind === 'embeddable')
    return { message: `${name} is an embeddable, not an entity. Reach it through the entity that holds it.` };
  if (other) return { message: `${name} is not an entity.` };
  if (metamodel.schema.mappedSuperclasses?.some((definition) => definition.name === name)) {
    const heirs = entities.filter((entity) => entity.lineage[1]?.name === name).map((entity) => entity.name);
    return {
      message: `${name} is a mapped superclass, not an entity. Query an entity that extends it.`,
      meant: heirs.slice(0, 3),
      gravity: POLYMORPHIC,
    };
  }

  const singular = simpleName(name.replace(/\.class$/, ''))
    .replace(/ies$/i, 'y')
    .replace(/s$/i, '');
  const near = [simpleName(name), singular].flatMap((spelling) => closestNames(spelling, metamodel.entities.keys()));
  const meant = [...new Set([...near, ...associationsLike(name, context)])];
  return { message: `There is no entity "${name}".${didYouMean(meant)}`, meant };
}

/** `JOIN projets p` may have meant `e.projects`. */
function associationsLike(name: string, context: RuleContext): string[] {
  const owner = context.parent()?.kind === 'Join' ? context.scope?.variables[0] : undefined;
  if (!owner || !isManaged(owner.type)) return [];
  return closestNames(name, owner.type.attributes.keys()).map((attribute) => `${owner.name}.${attribute}`);
}
