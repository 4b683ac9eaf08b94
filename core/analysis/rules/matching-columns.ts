import type { Span } from '../../problem.ts';
import type { Query } from '../../syntax/nodes.ts';
import { countOf } from '../../wording.ts';
import type { ResultColumn } from '../binding.ts';
import { describeType } from '../describe.ts';
import { areAlike, isNumber } from '../likeness.ts';
import { ERROR, NOT_PORTABLE, type Rule, type RuleContext, UP_TO_DATABASE } from '../rule.ts';

/** The queries of a set operation select the same number of items, of the same types (4.2.1.1). */
export const matchingColumns: Rule = {
  SetOperation({ operands: [first, ...others], operators }, context) {
    if (!first || !context.isIntact(first)) return;
    const expected = context.binding.columnsOf(first);
    for (const [index, query] of others.entries())
      if (context.isIntact(query)) check(query, expected, operators[index] ?? 'UNION', context);
  },
};

function check(query: Query, expected: readonly ResultColumn[], operator: string, context: RuleContext): void {
  const columns = context.binding.columnsOf(query);
  const place: Span = (query.kind === 'SelectQuery' && query.select) || query;
  if (columns.length !== expected.length) {
    const message = `The queries of ${operator} must select alike, but the first has ${countOf(expected.length, 'item')} and this one has ${columns.length}.`;
    context.report('column-count', ERROR, place, message);
    return;
  }
  for (const [index, { type, item }] of columns.entries()) {
    const model = (expected[index] as ResultColumn).type;
    const message = `This item is ${describeType(type)}, but the first query of ${operator} has ${describeType(model)} in its place.`;
    if (!areAlike(model, type)) context.report('type-mismatch', UP_TO_DATABASE, item ?? place, message);
    else if (model !== type && isNumber(model) && isNumber(type))
      context.report(
        'type-mismatch',
        NOT_PORTABLE,
        item ?? place,
        `${message} Providers need support only the very same type.`,
      );
  }
}
