import { isSubtype, withSubtypes } from '../../schema/hierarchy.ts';
import { elementOf } from '../../schema/types.ts';
import { describeType, replacements } from '../describe.ts';
import { ERROR, type Rule, UP_TO_DATABASE } from '../rule.ts';

/** TREAT takes an entity as its own type or as one of its subtypes (4.4.9). */
export const treatTargets: Rule = {
  Treat(treat, context) {
    const source = elementOf(context.typeOf(treat.expression));
    const target = context.binding.typeOf(treat.target);
    if (source.kind === 'unknown' || target.kind !== 'entity' || target.open) return;
    if (source.kind !== 'entity') {
      context.report(
        'operand-type',
        ERROR,
        treat.expression,
        `TREAT needs an entity, but ${context.quote(treat.expression)} is ${describeType(source)}.`,
      );
    } else if (isSubtype(source, target)) {
      if (source !== target)
        context.report(
          'not-a-subtype',
          UP_TO_DATABASE,
          treat,
          `${target.name} is a supertype of ${source.name}, which has its attributes without TREAT.`,
        );
    } else if (!isSubtype(target, source)) {
      const subtypes = withSubtypes(source)
        .slice(1, 4)
        .map((subtype) => subtype.name);
      context.report(
        'not-a-subtype',
        ERROR,
        treat,
        `${target.name} does not extend ${source.name}.`,
        replacements(treat.target, subtypes),
      );
    }
  },
};
