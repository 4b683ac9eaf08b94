import { replaceWith } from '../../problem.ts';
import { type EnumType, typeName } from '../../schema/types.ts';
import { closestNames } from '../../spelling.ts';
import type { Identifier, Path } from '../../syntax/nodes.ts';
import { dottedName } from '../../syntax/tree.ts';
import { listOf } from '../../wording.ts';
import { didYouMean, enumLiteral } from '../describe.ts';
import { ERROR, HIBERNATE_ONLY, type Rule, type RuleContext } from '../rule.ts';

/** An enum literal names a constant of a known enum (4.7.1). */
export const knownConstants: Rule = {
  UnresolvedPath(path, reference, context) {
    const last = path.segments.at(-1);
    if (reference.kind !== 'unresolved' || last?.kind !== 'Identifier') return;
    if (reference.owner) reportConstant(path, last, reference.owner, context);
    else if (reference.sought === 'class') reportClass(path, last, context);
  },
};

export function describeConstants(type: EnumType, wrong: string, meant: readonly string[]): string {
  const { constants } = type.definition;
  const known = constants.length <= 8 ? ` It has ${listOf(constants, 'and') || 'none'}.` : '';
  return `${typeName(type)} has no constant "${wrong}".${didYouMean(meant) || known}`;
}

function reportConstant(path: Path, last: Identifier, type: EnumType, context: RuleContext): void {
  const meant = closestNames(last.name, type.definition.constants);
  const fixes = meant.map((constant) => replaceWith(path, enumLiteral(type, constant), `Use ${constant}`));
  context.report('unknown-enum-constant', ERROR, last, describeConstants(type, last.name, meant), fixes);
}

/** A class that the schema lacks is no fault in itself. It is one where a known type is called for. */
function reportClass(path: Path, last: Identifier, context: RuleContext): void {
  const expected = context.binding.expectedOf(path);
  const className = dottedName(path).slice(0, -last.name.length - 1);
  if (expected.kind === 'enum') {
    const fixes = closestNames(last.name, expected.definition.constants, 1).map((constant) =>
      replaceWith(path, enumLiteral(expected, constant)),
    );
    const gravity = fixes.length > 0 ? ERROR : { ...ERROR, hibernate: 'warning' as const };
    context.report(
      'unknown-class',
      gravity,
      path,
      `There is no enum ${className}. The value here is a ${expected.className}.`,
      fixes,
    );
  } else if (expected.kind === 'basic' && context.binding.metamodel)
    context.report(
      'unknown-class',
      HIBERNATE_ONLY,
      path,
      `${className} is not a known enum, and JPQL cannot read other Java constants. Use a parameter.`,
    );
}
