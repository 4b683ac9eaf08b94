import { BASIC } from '../../schema/basic-types.ts';
import type { ConstructorParameter } from '../../schema/format.ts';
import { isSubtype } from '../../schema/hierarchy.ts';
import type { Metamodel, NamedType } from '../../schema/metamodel.ts';
import { isTemporal } from '../../schema/promotion.ts';
import { elementOf, simpleName, type Type, typeName } from '../../schema/types.ts';
import { closestNames } from '../../spelling.ts';
import type { Constructor, TypeName } from '../../syntax/nodes.ts';
import { listOf } from '../../wording.ts';
import { didYouMean, replacements } from '../describe.ts';
import { areAlike, isNumber } from '../likeness.ts';
import { ADVICE, ERROR, type Gravity, HIBERNATE_ONLY, type Rule, type RuleContext, WARNING } from '../rule.ts';

/** NEW names a class in full, and that class has a constructor for the arguments (4.9.2). */
export const constructors: Rule = {
  Constructor(node, context) {
    const { target } = node;
    if (target.kind === 'Missing') return;
    if (/^(map|list)$/i.test(target.name)) {
      context.report(
        'needs-grammar',
        { ...ERROR, hibernate: undefined },
        target,
        `NEW ${target.name} needs Hibernate.`,
      );
      return;
    }
    const type = context.binding.typeOf(target);
    const known = type.kind === 'class' || type.kind === 'entity' || type.kind === 'embeddable' ? type : undefined;
    const { metamodel } = context.binding;
    if (!target.name.includes('.') && known?.className !== target.name) {
      const meant = known ? [known.className] : [];
      const message = `NEW needs the class with its package${known ? `: ${known.className}` : ''}.`;
      context.report(
        'unqualified-name',
        known?.kind === 'entity' ? HIBERNATE_ONLY : WARNING,
        target,
        message,
        replacements(target, meant),
      );
    } else if (!known && metamodel) reportUnknown(target, metamodel, context);
    if (known && metamodel && context.isIntact(node)) checkArguments(node, known, metamodel, context);
  },
};

const packageOf = (className: string) => className.slice(0, className.lastIndexOf('.'));

/** The class may exist without having been imported, so this is never an error. */
function reportUnknown(target: TypeName, metamodel: Metamodel, context: RuleContext): void {
  if (target.name.startsWith('java.')) return;
  const classNames = [...metamodel.types.values()]
    .filter(({ kind }) => kind !== 'enum')
    .map(({ className }) => className);
  const near = closestNames(simpleName(target.name), classNames.map(simpleName), 1);
  const meant = classNames.filter((className) => simpleName(className) === near[0]).slice(0, 3);
  const isSuspect = meant.length > 0 || classNames.some((className) => packageOf(className) === packageOf(target.name));
  const message = `The schema has no class ${target.name}.${didYouMean(meant) || ' Import it to have its constructor checked.'}`;
  context.report('unknown-class', isSuspect ? WARNING : ADVICE, target, message, replacements(target, meant));
}

const WIDENING: readonly Type[] = [BASIC.Byte, BASIC.Short, BASIC.Integer, BASIC.Long, BASIC.Float, BASIC.Double];

type Fit = 'exact' | 'loose' | 'none';

function fitOf(argument: Type, parameter: Type): Fit {
  if (argument.kind === 'entity' && parameter.kind === 'entity')
    return isSubtype(argument, parameter) || argument.open
      ? 'exact'
      : isSubtype(parameter, argument)
        ? 'loose'
        : 'none';
  if (!areAlike(argument, parameter)) return 'none';
  if (argument === parameter || argument.kind !== 'basic' || parameter.kind !== 'basic') return 'exact';
  if (isNumber(argument))
    return WIDENING.includes(argument) && WIDENING.indexOf(argument) < WIDENING.indexOf(parameter) ? 'exact' : 'loose';
  return isTemporal(argument) && (parameter === BASIC.Date || argument === BASIC.Date) ? 'exact' : 'loose';
}

function checkArguments(
  node: Constructor,
  type: Exclude<NamedType, { kind: 'enum' }>,
  metamodel: Metamodel,
  context: RuleContext,
): void {
  const declared = type.definition.constructors;
  // Given names for all arguments, Hibernate can also fill the fields.
  if (!declared || node.args.every((item) => item.alias)) return;
  const given = node.args.map((item) => elementOf(context.typeOf(item.expression)));
  const fit = (parameters: readonly ConstructorParameter[]): Fit => {
    if (parameters.length !== given.length) return parameters.at(-1)?.type.endsWith('[]') ? 'loose' : 'none';
    const fits = parameters.map((parameter, index) => fitOf(given[index] as Type, metamodel.resolve(parameter.type)));
    return fits.includes('none') ? 'none' : fits.includes('loose') ? 'loose' : 'exact';
  };
  const fits = declared.map(fit);
  if (fits.includes('exact')) return;
  const hasSameCount = declared.some((parameters) => parameters.length === given.length);
  const gravity: Gravity = fits.includes('loose')
    ? HIBERNATE_ONLY
    : hasSameCount
      ? { ...ERROR, hibernate: 'warning' }
      : ERROR;
  const signatures = declared
    .filter((parameters) => parameters.length > 0)
    .map((parameters) => `(${parameters.map((parameter) => simpleName(parameter.type)).join(', ')})`);
  const has = signatures.length > 0 ? ` It has ${listOf(signatures.slice(0, 4), 'and')}.` : '';
  context.report(
    'no-such-constructor',
    gravity,
    node,
    `${typeName(type)} has no constructor for (${given.map(typeName).join(', ')}).${has}`,
  );
}
