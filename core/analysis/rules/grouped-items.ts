import { type Fix, insertAt } from '../../problem.ts';
import { idAttributes } from '../../schema/hierarchy.ts';
import type { Expression, Node, SelectItem, SelectQuery } from '../../syntax/nodes.ts';
import { print } from '../../syntax/print.ts';
import { walk, withoutParentheses } from '../../syntax/tree.ts';
import { aggregatesRows, denoted, isOverOuterRows, type Route, Routes, routeOf, staysInRow } from '../grouping.ts';
import { NOT_PORTABLE, type Rule, type RuleContext, UP_TO_DATABASE, WARNING } from '../rule.ts';
import { SmallMap } from '../small-map.ts';

/** In a query that groups, whatever is not aggregated is in GROUP BY (4.8). */
export const groupedItems: Rule = {
  SelectQuery(query, context) {
    const hasNothingBare = !query.having && !query.orderBy && query.select?.items.every(isPlainAggregate);
    if (!query.select || hasNothingBare || !isGrouped(query, context) || !context.isIntact(query)) return;
    const groups = groupsOf(query, context);
    if (!groups) return;
    const check = (node: Node) => checkPart(node, query, groups, context);
    for (const { expression } of query.select.items) walk(expression, check);
    if (query.having) walk(query.having.condition, check);
    if (query.orderBy) walk(query.orderBy, check);
    if (query.having && !query.groupBy)
      context.report(
        'non-standard',
        NOT_PORTABLE,
        query.having,
        'HAVING without GROUP BY is not portable, though providers run it.',
      );
  },
};

const isPlainAggregate = ({ expression }: SelectItem) => expression.kind === 'Aggregate' && !expression.over;

interface Groups {
  readonly routes: Routes;
  /** The other expressions, by kind and then by their normal form. */
  readonly computed: SmallMap<Node['kind'], Set<string>>;
}

function isGrouped(query: SelectQuery, { binding }: RuleContext): boolean {
  if (query.groupBy || query.having) return true;
  const scope = binding.scopeOf(query);
  if (scope.aggregates.length === 0) return false;
  // An aggregate in any other clause is a fault of its own.
  const counts = ({ start }: Node) =>
    [query.select, query.orderBy].some((clause) => clause && clause.start <= start && start < clause.end);
  return scope.aggregates.some(
    (call) => counts(call) && aggregatesRows(call, binding) && !isOverOuterRows(call, scope, binding),
  );
}

const normalForm = (node: Node, context: RuleContext) =>
  print(context.parsed, node, { normalized: true }).toLowerCase();

/** Undefined when an item did not resolve, since it may be the one that seems to be absent. */
function groupsOf({ select, groupBy }: SelectQuery, context: RuleContext): Groups | undefined {
  const selected = select?.items.map((item) => item.expression) ?? [];
  const groups: Groups = { routes: new Routes(), computed: new SmallMap() };
  const add = (written: Expression): boolean => {
    const item = withoutParentheses(denoted(written, selected, context.binding));
    if (item.kind === 'Tuple') return item.items.every(add);
    if (item.kind === 'FunctionCall' && (item.name === 'ROLLUP' || item.name === 'CUBE')) return item.args.every(add);
    const route = routeOf(item, context.binding);
    if (route) groups.routes.add(route);
    else
      groups.computed.set(
        item.kind,
        (groups.computed.get(item.kind) ?? new Set<string>()).add(normalForm(item, context)),
      );
    return route !== undefined || item.kind !== 'Path';
  };
  return !groupBy || groupBy.items.every(add) ? groups : undefined;
}

/** Returns whether the node's parts still need checking. */
function checkPart(node: Node, query: SelectQuery, groups: Groups, context: RuleContext): boolean {
  const { binding } = context;
  if (node.kind === 'Subquery' || groups.computed.get(node.kind)?.has(normalForm(node, context))) return false;
  if (node.kind === 'Aggregate' || node.kind === 'FunctionCall') {
    const definition = binding.functionOf(node);
    // A function of the database may be an aggregate.
    if (!definition || definition.returns === 'Object' || (definition.aggregate && !node.over)) return false;
  } else if (node.kind !== 'Path' && node.kind !== 'Treat') return true;
  const route = routeOf(node, binding);
  if (!route) return node.kind !== 'Path';
  if (route.variable.scope.owner === query) checkRoute(node, route, query, groups.routes, context);
  return false;
}

function checkRoute(node: Expression, route: Route, query: SelectQuery, routes: Routes, context: RuleContext): void {
  const beyond = routes.beyond(route);
  if (beyond && staysInRow(beyond)) return;
  const isDetermined = beyond !== undefined || hasGroupedId(route, routes);
  if (isDetermined && context.typeOf(node).kind === 'collection') return;
  const quoted = context.quote(node);
  const message = isDetermined
    ? `${quoted} is not in GROUP BY. Some databases see that it has one value in each group, and others refuse it.`
    : query.groupBy
      ? `${quoted} is neither in GROUP BY nor inside an aggregate, so a group has no single value for it.`
      : `An aggregate makes one row of all, so there is no single ${quoted}. Group by it, or aggregate it too.`;
  context.report(
    'not-grouped',
    isDetermined ? WARNING : UP_TO_DATABASE,
    node,
    message,
    context.typeOf(node).kind === 'collection' ? [] : groupFix(node, query, context),
  );
}

/** Whether the groups hold the id of an entity on the way, which fixes all that follows. */
function hasGroupedId({ variable, steps }: Route, routes: Routes): boolean {
  return [variable.type, ...steps.map((step) => (typeof step === 'string' ? undefined : step.type))].some(
    (type, length) => {
      const ids = type?.kind === 'entity' ? idAttributes(type) : [];
      return ids.length > 0 && ids.every((id) => routes.has({ variable, steps: [...steps.slice(0, length), id] }));
    },
  );
}

function groupFix(node: Expression, { from, where, groupBy }: SelectQuery, context: RuleContext): Fix[] {
  const text = context.textOf(node);
  const title = `Group by ${context.quote(node)}`;
  if (groupBy) return [insertAt(groupBy.end, `, ${text}`, title)];
  const before = where ?? from;
  return before ? [insertAt(before.end, ` GROUP BY ${text}`, title)] : [];
}
