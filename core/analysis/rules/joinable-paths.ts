import { isManaged, type Type } from '../../schema/types.ts';
import type { Declaration, Expression, Join, Path } from '../../syntax/nodes.ts';
import { navigationOf } from '../binding.ts';
import { attributesOfType } from '../columns.ts';
import { describeType, replacements } from '../describe.ts';
import { ERROR, NOT_PORTABLE, type Rule, type RuleContext, WARNING } from '../rule.ts';

/** A join follows one association or collection, which may lie in embeddables (4.4.5, 4.4.6). */
export const joinablePaths: Rule = {
  Join: check,
  MemberDeclaration: check,
  RangeDeclaration: check,
};

function untreated(source: Expression): Expression {
  return source.kind === 'Treat' ? untreated(source.expression) : source;
}

function checkEntityJoin(join: Join, source: Path, context: RuleContext): void {
  const reference = context.binding.referenceOf(source);
  if (reference.kind !== 'entity' || join.type === 'CROSS' || (join.on && !join.fetch)) return;
  const paths = associationsTo(reference.entity, join, context);
  if (join.fetch) {
    const message = 'JOIN FETCH needs the path of an association to load, not an entity name.';
    context.report('not-joinable', { ...ERROR, hibernate: 'warning' }, source, message, replacements(source, paths));
  } else if (context.parsed.wellFormed) {
    const message = `Without ON, this pairs every row with every ${reference.entity.name}. Join a path, or add ON.`;
    context.report('join-without-condition', WARNING, source, message, replacements(source, paths));
  }
}

/** The paths to an entity from the first few variables before a join. */
function associationsTo(entity: Type, join: Join, context: RuleContext): string[] {
  return (context.scope?.variables.slice(0, 5) ?? []).flatMap(({ name, type, declaration }) =>
    name && declaration.start < join.start && isManaged(type)
      ? attributesOfType(type, (target) => target === entity).map((attribute) => `${name}.${attribute}`)
      : [],
  );
}

function check(declaration: Declaration, context: RuleContext): void {
  const source = untreated(declaration.source);
  if (declaration.kind === 'Join' && source.kind === 'Path') checkEntityJoin(declaration, source, context);
  const navigation = navigationOf(context.binding, source);
  if (!navigation) return;
  const type = context.typeOf(source);
  if (type.kind !== 'collection' && type.kind !== 'unknown' && !isManaged(type)) {
    const message = `${context.quote(source)} is ${describeType(type)}. Only an association, an embeddable or a collection can be joined.`;
    context.report('not-joinable', ERROR, source, message);
  } else if (declaration.kind === 'MemberDeclaration' && isManaged(type))
    context.report(
      'not-a-collection',
      NOT_PORTABLE,
      source,
      `IN (...) is for collections, and ${context.quote(source)} is a single value. Use JOIN.`,
    );
  else {
    const isOneStep = declaration.kind === 'Join';
    const crossed = navigation.attributes
      .slice(0, -1)
      .find(({ type: step }) => step.kind === 'collection' || (isOneStep && step.kind === 'entity'));
    if (crossed)
      context.report(
        'non-standard',
        NOT_PORTABLE,
        source,
        `In standard JPQL a join follows one association. Join "${crossed.name}" first.`,
      );
  }
}
