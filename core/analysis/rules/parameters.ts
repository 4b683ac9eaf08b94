import { replaceWith } from '../../problem.ts';
import type { Parameter } from '../../syntax/nodes.ts';
import { describeType } from '../describe.ts';
import { areAlike } from '../likeness.ts';
import { ERROR, type Rule, type RuleContext, WARNING } from '../rule.ts';

const isPositional = (name: string) => /^\d/.test(name);
const QUOTED = /^(%?)(:[\p{L}_][\p{L}\p{N}_]+|\?\d+)(%?)$/u;

/** A query's parameters are all named or all numbered, from 1, and none is inside quotes (4.7.4). */
export const parameters: Rule = {
  Parameter(parameter, context) {
    const { style, name } = parameter;
    if (style === 'positional' && Number(name) === 0)
      context.report('bad-parameter', ERROR, parameter, 'Positional parameters are numbered from 1.', [
        replaceWith(parameter, '?1'),
      ]);
    else if (style === 'positional') checkPredecessor(parameter, context);
    if (style !== 'named' && style !== 'positional') return;
    const here = context.binding.expectedOf(parameter);
    const elsewhere = context.binding.parameterNamed(name);
    if (elsewhere?.attribute && !areAlike(here, elsewhere.type) && context.parent()?.kind === 'Comparison') {
      const message = `${context.quote(parameter)} is ${describeType(here)} here and ${describeType(elsewhere.type)} elsewhere, but it has one value.`;
      context.report('type-mismatch', WARNING, parameter, message);
    }
    const first = context.binding.parameters.find((known) => !known.name.includes('{'))?.name ?? name;
    if (first !== name && isPositional(first) !== isPositional(name)) {
      const message = `A query cannot mix named and positional parameters, and this one already has ${isPositional(first) ? '?' : ':'}${first}.`;
      context.report('mixed-parameters', { ...ERROR, hibernate: 'warning' }, parameter, message);
    }
  },
  Literal(literal, context) {
    const [, before, name, after] = (literal.type === 'string' && QUOTED.exec(literal.value)) || [];
    if (!name) return;
    const pieces = [before && "'%'", name, after && "'%'"].filter(Boolean);
    const cure = pieces.length > 1 ? `CONCAT(${pieces.join(', ')})` : name;
    context.report(
      'quoted-parameter',
      WARNING,
      literal,
      `Inside quotes, ${name} is plain text and not a parameter. Write ${cure}.`,
      [replaceWith(literal, cure)],
    );
  },
};

/** Hibernate refuses a gap in the numbers. Spring Data numbers them afresh, and counts arguments that the query does not use. */
function checkPredecessor(parameter: Parameter, context: RuleContext): void {
  const before = Number(parameter.name) - 1;
  if (before === 0 || context.binding.parameterNamed(String(before)) || context.parsed.spring) return;
  if (context.parsed.wellFormed && isPositional(context.binding.parameters[0]?.name ?? ''))
    context.report(
      'bad-parameter',
      WARNING,
      parameter,
      `Parameters are numbered without gaps, and there is no ?${before}.`,
    );
}
