import type { Attribute } from '../schema/types.ts';
import type { Aggregate, Expression, FunctionCall, Node } from '../syntax/nodes.ts';
import { walk, withoutParentheses } from '../syntax/tree.ts';
import { type Binding, navigationOf, type Scope, type Variable } from './binding.ts';
import { SmallMap } from './small-map.ts';

/** What the rules about grouping, ordering and fetching need to know: which rows an expression speaks of. */

/** False for a window function, and for HQL's `MAX(ELEMENTS(c))`, which is a subquery in short. */
export function aggregatesRows(call: Aggregate | FunctionCall, binding: Binding): boolean {
  if (call.over || !binding.functionOf(call)?.aggregate) return false;
  const [first] = call.args;
  const inner = first?.kind === 'FunctionCall' ? first.args[0] : undefined;
  return (
    !inner || binding.typeOf(inner).kind !== 'collection' || (first?.kind === 'FunctionCall' && first.name === 'SIZE')
  );
}

/** An aggregate in a subquery that uses only outer variables belongs to the outer query. */
export function isOverOuterRows(aggregate: Node, scope: Scope | undefined, binding: Binding): boolean {
  if (!scope?.parent) return false;
  const scopes = new Set<Scope>();
  walk(aggregate, (node) => {
    const reference = node.kind === 'Path' ? binding.referenceOf(node) : undefined;
    if (reference?.kind === 'navigation' && reference.variable) scopes.add(reference.variable.scope);
  });
  return scopes.size > 0 && !scopes.has(scope);
}

/** A value reached from a variable, in a form that is the same however the query spells it. */
export interface Route {
  /** After `JOIN e.department d`, `d.name` starts at `e`: a to-one join adds no rows. */
  readonly variable: Variable;
  /** Attributes, or the name of a function of the variable such as KEY. */
  readonly steps: readonly (Attribute | string)[];
}

const MOST_JOINS_FOLLOWED = 20;

export function routeOf(expression: Expression, binding: Binding, joinsLeft = MOST_JOINS_FOLLOWED): Route | undefined {
  const inner = withoutParentheses(expression);
  if (inner.kind === 'Treat') return routeOf(inner.expression, binding, joinsLeft);
  if (inner.kind === 'FunctionCall') return routeOfCall(inner, binding, joinsLeft);
  const navigation = navigationOf(binding, inner);
  if (!navigation || inner.kind !== 'Path') return undefined;
  const { variable, column, attributes } = navigation;
  const start = variable
    ? routeOfVariable(variable, binding, joinsLeft)
    : inner.base && routeOf(inner.base, binding, joinsLeft);
  if (start?.steps.length === 0 && !column) return { variable: start.variable, steps: attributes };
  return (
    start && {
      variable: start.variable,
      steps: [...start.steps, ...(column ? [`"${column.name}"`] : []), ...attributes],
    }
  );
}

export function routeOfVariable(variable: Variable, binding: Binding, joinsLeft = MOST_JOINS_FOLLOWED): Route {
  const isToOne =
    variable.declaration.kind === 'Join' && variable.attribute && variable.attribute.type.kind !== 'collection';
  const joined = isToOne && joinsLeft > 0 ? routeOf(variable.declaration.source, binding, joinsLeft - 1) : undefined;
  return joined ?? { variable, steps: [] };
}

function routeOfCall({ name, args: [operand] }: FunctionCall, binding: Binding, joinsLeft: number): Route | undefined {
  const isTransparent = name === 'VALUE' || name === 'OBJECT';
  if (!operand || !(isTransparent || name === 'KEY' || name === 'INDEX')) return undefined;
  const route = routeOf(operand, binding, joinsLeft);
  return !route || isTransparent ? route : { variable: route.variable, steps: [...route.steps, name] };
}

/** A set of routes that can say which part of another route it holds. */
export class Routes {
  /** A tree: from each variable, and from each step, to the steps that follow it. */
  private readonly root = newBranch();

  add(route: Route | undefined): void {
    if (!route) return;
    let branch = this.root;
    for (const step of [route.variable, ...route.steps]) {
      const next = branch.next.get(step) ?? newBranch();
      branch.next.set(step, next);
      branch = next;
    }
    branch.isHeld = true;
  }

  has(route: Route): boolean {
    return this.beyond(route)?.length === 0;
  }

  /** The steps of `route` that lie beyond the longest held route it starts with; undefined when there is none. */
  beyond({ variable, steps }: Route): Route['steps'] | undefined {
    let held = -1;
    let branch = this.root.next.get(variable);
    for (let length = 0; branch; length++) {
      if (branch.isHeld) held = length;
      branch = branch.next.get(steps[length]);
    }
    return held < 0 ? undefined : steps.slice(held);
  }
}

interface Branch {
  isHeld: boolean;
  readonly next: SmallMap<unknown, Branch>;
}

const newBranch = (): Branch => ({ isHeld: false, next: new SmallMap() });

/** Whether the steps stay within one entity's own state: through embeddables, or to the id of an association. */
export function staysInRow(steps: Route['steps']): boolean {
  return steps.every((step, index) => {
    const next = steps[index + 1];
    if (typeof step === 'string') return !/^(KEY|INDEX)$/.test(step) || next === undefined;
    return (
      next === undefined || step.type.kind === 'embeddable' || (typeof next !== 'string' && next.definition.id === true)
    );
  });
}

/** Looks through a result variable, and through a position such as `GROUP BY 1`. */
export function denoted(expression: Expression, selected: readonly Expression[], binding: Binding): Expression {
  if (expression.kind === 'Literal' && expression.type === 'number')
    return selected[Number(expression.value) - 1] ?? expression;
  const reference = expression.kind === 'Path' ? binding.referenceOf(expression) : undefined;
  return reference?.kind === 'resultVariable' ? reference.expression : expression;
}
