import type { Expression, SelectQuery } from '../syntax/nodes.ts';
import type { Binding } from './binding.ts';
import { Routes, routeOf, routeOfVariable } from './grouping.ts';

/** What a query returns, the arguments of NEW included. Undefined when some of it did not resolve. */
export function selectedRoutes(query: SelectQuery, binding: Binding): Routes | undefined {
  const routes = new Routes();
  const add = (expression: Expression): boolean => {
    if (expression.kind === 'Constructor') return expression.args.every((item) => add(item.expression));
    const route = routeOf(expression, binding);
    routes.add(route);
    return route !== undefined || (expression.kind !== 'Path' && expression.kind !== 'Star');
  };
  for (const { item, variable } of binding.columnsOf(query)) {
    if (variable) routes.add(routeOfVariable(variable, binding));
    if (item && !add(item.expression)) return undefined;
  }
  return routes;
}
