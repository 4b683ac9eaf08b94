import { parameterAt } from '../../grammar/signature.ts';
import { type Fix, replaceWith } from '../../problem.ts';
import type { Expression, Node, Path } from '../../syntax/nodes.ts';
import { withoutParentheses } from '../../syntax/tree.ts';
import { attributeOf } from '../binding.ts';
import { describeType, freshVariable } from '../describe.ts';
import { isOverOuterRows } from '../grouping.ts';
import { ERROR, NOT_PORTABLE, type Rule, type RuleContext, UP_TO_DATABASE } from '../rule.ts';
import { joinFix } from './navigable-paths.ts';

/** A collection stands only in FROM, IS EMPTY, MEMBER OF and SIZE, and only a collection stands there (4.4.4.1). */
export const collectionUses: Rule = {
  ResolvedPath(path, reference, context) {
    if (reference.kind !== 'navigation' || reference.reached.kind !== 'collection') return;
    const parent = context.parent();
    if (parent && !takesCollection(parent, path, context)) reportAsValue(path, parent, context);
  },
  Is(test, context) {
    if (test.test !== 'EMPTY') return;
    const fix = replaceWith({ start: test.end - 'EMPTY'.length, end: test.end }, 'NULL', 'Use IS NULL');
    requireCollection(test.expression, 'IS EMPTY', context, [fix]);
  },
  MemberOf({ collection }, context) {
    requireCollection(collection, 'MEMBER OF', context);
  },
  In({ source }, context) {
    if (source.kind === 'Path') requireCollection(source, 'IN without parentheses', context);
  },
};

export function requireCollection(
  operand: Expression,
  user: string,
  context: RuleContext,
  fixes: readonly Fix[] = [],
): void {
  const type = context.typeOf(operand);
  if (type.kind === 'collection' || type.kind === 'unknown') return;
  context.report(
    'not-a-collection',
    ERROR,
    operand,
    `${user} needs a collection, but ${context.quote(operand)} is ${describeType(type)}.`,
    fixes,
  );
}

function takesCollection(parent: Node, path: Path, context: RuleContext): boolean {
  const is = (operand: Expression) => withoutParentheses(operand) === path;
  switch (parent.kind) {
    case 'RangeDeclaration':
    case 'MemberDeclaration':
    case 'Join':
    case 'ConnectByClause':
    case 'Treat':
    case 'Infix':
      return true;
    case 'Is':
      return parent.test === 'EMPTY' || parent.test === undefined;
    case 'MemberOf':
      return is(parent.collection);
    case 'In':
      return is(parent.source);
    case 'Subscript':
      return is(parent.base);
    case 'Assignment':
      // The rule for UPDATE has its own words for this.
      return is(parent.target);
    case 'FunctionCall': {
      const definition = context.binding.functionOf(parent);
      const accepts = definition && parameterAt(definition, parent.args.findIndex(is))?.accepts;
      return !definition || accepts === 'collection' || accepts === 'variable';
    }
    default:
      return false;
  }
}

function reportAsValue(path: Path, parent: Node, context: RuleContext): void {
  const quoted = context.quote(path);
  const text = context.textOf(path);
  const report = (advice: string, fixes: readonly Fix[], gravity = UP_TO_DATABASE) =>
    context.report('collection-as-value', gravity, path, `${quoted} is a collection, ${advice}`, fixes);

  if (parent.kind === 'Is' && parent.test === 'NULL') {
    report('which is never null. Test it with IS EMPTY.', [
      replaceWith({ start: parent.end - 'NULL'.length, end: parent.end }, 'EMPTY', 'Use IS EMPTY'),
    ]);
    return;
  }
  if (isSizeMeant(parent, context)) {
    report(
      'whose size is asked with SIZE.',
      [replaceWith(parent, `SIZE(${text})`)],
      parent.kind === 'Aggregate' ? ERROR : UP_TO_DATABASE,
    );
    return;
  }
  const test = parent.kind === 'ValueList' && parent.items.length === 1 ? context.parent(1) : parent;
  const sought = memberSought(test, path, parent);
  if (test && sought) {
    const fix = replaceWith(
      test,
      `${context.textOf(sought.value)} ${sought.negated ? 'NOT ' : ''}MEMBER OF ${text}`,
      'Use MEMBER OF',
    );
    report('not a single value. To ask whether it holds something, use MEMBER OF.', [fix]);
    return;
  }
  const variable = freshVariable(attributeOf(context.binding, path)?.name ?? 'x', context.scope);
  const isJoinedByProviders = parent.kind === 'SelectItem' || (parent.kind === 'Aggregate' && parent.name === 'COUNT');
  report(
    `not a single value. Join it, and use its variable: JOIN ${quoted} ${variable}.`,
    joinFix({ start: path.start, end: path.end }, variable, context),
    isJoinedByProviders ? NOT_PORTABLE : UP_TO_DATABASE,
  );
}

function isSizeMeant(parent: Node, context: RuleContext): boolean {
  if (parent.kind === 'FunctionCall') return parent.name === 'LENGTH';
  const countsInWhere =
    parent.kind === 'Aggregate' && parent.name === 'COUNT' && context.clause?.kind === 'WhereClause';
  return countsInWhere && !isOverOuterRows(parent, context.scope, context.binding);
}

/** The `x` of `collection = x` and of `x IN (collection)`. */
function memberSought(
  test: Node | undefined,
  path: Path,
  parent: Node,
): { value: Expression; negated: boolean } | undefined {
  if (test?.kind === 'In' && test !== parent) return { value: test.expression, negated: test.negated };
  if (test?.kind !== 'Comparison' || (test.operator !== '=' && test.operator !== '<>')) return undefined;
  const value = withoutParentheses(test.left) === path ? test.right : test.left;
  return value.kind === 'Literal' && value.type === 'null' ? undefined : { value, negated: test.operator === '<>' };
}
