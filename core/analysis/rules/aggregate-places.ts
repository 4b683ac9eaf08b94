import type { Aggregate, Node } from '../../syntax/nodes.ts';
import { aggregatesRows, isOverOuterRows } from '../grouping.ts';
import { ERROR, type Rule, type RuleContext, UP_TO_DATABASE } from '../rule.ts';

/** An aggregate stands in SELECT, HAVING or ORDER BY, and not inside another (4.6.1, 4.9.5). */
export const aggregatePlaces: Rule = {
  Aggregate(aggregate, context) {
    if (!aggregatesRows(aggregate, context.binding)) return;
    const around = context.ancestors.findLast(
      (node) => node.kind in PLACES || (node.kind === 'Aggregate' && !node.over),
    );
    if (around?.kind === 'Aggregate')
      context.report(
        'misplaced-aggregate',
        UP_TO_DATABASE,
        aggregate,
        `${aggregate.name} cannot stand inside ${around.name}. Use a subquery for the inner one.`,
      );
    else if (around) checkClause(aggregate, around, context);
  },
};

/** The clauses, with what to say where an aggregate may not stand. */
const PLACES: Partial<Record<Node['kind'], string>> = {
  SelectClause: '',
  HavingClause: '',
  OrderByClause: '',
  WhereClause: 'WHERE, which sees one row at a time. Move the condition to HAVING, or use a subquery',
  OnClause: 'ON, which sees one row at a time. Use a subquery',
  GroupByClause: 'GROUP BY, since it is computed for each group',
  SetClause: 'SET. Use a subquery',
};

function checkClause(aggregate: Aggregate, clause: Node, context: RuleContext): void {
  const place = PLACES[clause.kind];
  // For COUNT of a collection, the rule for collections offers SIZE.
  const [counted] = aggregate.name === 'COUNT' && clause.kind === 'WhereClause' ? aggregate.args : [];
  if (counted && context.typeOf(counted).kind === 'collection') return;
  if (place && !isOverOuterRows(aggregate, context.scope, context.binding))
    context.report('misplaced-aggregate', ERROR, aggregate, `${aggregate.name} cannot stand in ${place}.`);
}
