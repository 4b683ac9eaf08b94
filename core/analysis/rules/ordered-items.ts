import type { Expression } from '../../syntax/nodes.ts';
import { walk } from '../../syntax/tree.ts';
import { routeOf, staysInRow } from '../grouping.ts';
import { NOT_PORTABLE, type Rule, WARNING } from '../rule.ts';
import { selectedRoutes } from '../selected-routes.ts';

/** ORDER BY sorts by what is selected, or by the attributes of a selected entity or embeddable (4.10). */
export const orderedItems: Rule = {
  OrderItem({ expression }, context) {
    if (expression.kind !== 'Parameter' || expression.style === 'expression') return;
    const message = 'A parameter is a value and not the name of an attribute, so sorting by it changes nothing.';
    context.report('order-by-parameter', WARNING, expression, message);
  },
  SelectQuery(query, context) {
    const { orderBy, select } = query;
    if (!orderBy || (context.dialect !== 'jpa' && !select?.distinct) || !context.isIntact(query)) return;
    const selected = selectedRoutes(query, context.binding);
    if (!selected) return;
    let written: Set<string> | undefined;
    const isSelectedAsWritten = (expression: Expression) => {
      if (expression.kind === 'Path') return false;
      written ??= new Set(select?.items.map((item) => context.textOf(item.expression)));
      return written.has(context.textOf(expression));
    };

    const check = (expression: Expression): boolean => {
      const route = routeOf(expression, context.binding);
      const beyond = route && selected.beyond(route);
      if (!route || (beyond && staysInRow(beyond)) || context.typeOf(expression).kind === 'collection') return !route;
      const effect = select?.distinct
        ? 'With DISTINCT, most databases refuse that.'
        : 'Providers sort by it, but the specification does not promise so.';
      context.report(
        'order-not-selected',
        select?.distinct ? WARNING : NOT_PORTABLE,
        expression,
        `${context.quote(expression)} is not part of what the query selects. ${effect}`,
      );
      return false;
    };
    for (const { expression } of orderBy.items) {
      if (isSelectedAsWritten(expression)) continue;
      walk(expression, (node) => {
        if (node.kind === 'Path' || node.kind === 'FunctionCall') return check(node);
        return node.kind !== 'Aggregate' && node.kind !== 'Subquery';
      });
    }
  },
};
