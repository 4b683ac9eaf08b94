import { isManaged } from '../../schema/types.ts';
import type { Declaration, Expression } from '../../syntax/nodes.ts';
import { navigationOf } from '../binding.ts';
import { describeType } from '../describe.ts';
import { ERROR, NOT_PORTABLE, type Rule, type RuleContext } from '../rule.ts';

/** A join follows one association or collection, which may lie in embeddables (4.4.5, 4.4.6). */
export const joinablePaths: Rule = {
  Join: check,
  MemberDeclaration: check,
  RangeDeclaration: check,
};

function untreated(source: Expression): Expression {
  return source.kind === 'Treat' ? untreated(source.expression) : source;
}

function check(declaration: Declaration, context: RuleContext): void {
  const source = untreated(declaration.source);
  if (
    declaration.kind === 'Join' &&
    declaration.fetch &&
    source.kind === 'Path' &&
    context.binding.referenceOf(source).kind === 'entity'
  )
    context.report(
      'not-joinable',
      { ...ERROR, hibernate: 'warning' },
      source,
      'JOIN FETCH needs the path of an association to load, not an entity name.',
    );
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
