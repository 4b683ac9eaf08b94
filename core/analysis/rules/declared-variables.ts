import { isAvailable } from '../../grammar/availability.ts';
import { FEATURES } from '../../grammar/features.ts';
import { type Fix, insertAt, replaceWith, type Span } from '../../problem.ts';
import { isManaged } from '../../schema/types.ts';
import { closestNames, slipsBetween } from '../../spelling.ts';
import { CLOCKS } from '../../syntax/cures/calls.ts';
import type { Identifier, Path } from '../../syntax/nodes.ts';
import type { Navigation, Variable } from '../binding.ts';
import { routeOfColumn } from '../columns.ts';
import { didYouMean } from '../describe.ts';
import { ERROR, ONCE_IN_HIBERNATE, type Rule, type RuleContext, UP_TO_DATABASE, WARNING } from '../rule.ts';

/** A variable is declared in FROM, to the left of any declaration that uses it (4.4.2). */
export const declaredVariables: Rule = {
  UnresolvedPath(path, reference, context) {
    const [first] = path.segments;
    if (first?.kind !== 'Identifier') return;
    if (reference.kind === 'unresolved' && reference.sought === 'laterVariable') {
      const gravity = context.enclosing('OnClause') ? UP_TO_DATABASE : ERROR;
      context.report(
        'variable-before-declaration',
        gravity,
        first,
        `"${first.name}" is used before its declaration. FROM is read from left to right.`,
      );
    } else if (reference.kind === 'unresolved' && reference.sought === 'variable')
      reportUndeclared(path, first, context);
    else if (reference.kind === 'navigation' && isMeantAsVariable(path, reference, context))
      reportUndeclared(path, first, context);
  },
  ResolvedPath(path, reference, context) {
    if (reference.kind === 'entity' && context.binding.typeOf(path).kind === 'entityClass')
      checkEntityAsVariable(path, context);
  },
};

/** `SELECT Employee FROM Employee` is legal, but it selects the class. */
function checkEntityAsVariable(name: Path, context: RuleContext): void {
  const place = context.parent()?.kind;
  if (place !== 'SelectItem' && place !== 'Aggregate') return;
  const message = `${context.quote(name)} is the entity's name, which stands for its class. A variable stands for its instances.`;
  context.report('undeclared-variable', WARNING, name, message, variableFixes(name, visibleVariables(context)));
}

/** Where the variable may go unsaid, an unknown first name is either a misspelt attribute or an undeclared variable. */
export function isMeantAsVariable(
  path: Path,
  { implicit, attributes, complete, reached }: Navigation,
  context: RuleContext,
): boolean {
  const [first, second] = path.segments;
  if (
    complete ||
    !implicit ||
    attributes.length > 0 ||
    first?.kind !== 'Identifier' ||
    !isManaged(reached) ||
    reached.open
  )
    return false;
  if (second?.kind === 'Identifier' && reached.attributes.has(second.name)) return true;
  const isAssigned = context.parent()?.kind === 'Assignment' && !second;
  return !isAssigned && (first.name.length === 1 || first.name.toLowerCase() === reached.name.toLowerCase());
}

function visibleVariables(context: RuleContext): Variable[] {
  const visible: Variable[] = [];
  for (let scope = context.scope; scope; scope = scope.parent) visible.push(...scope.variables.slice(0, 100));
  return visible;
}

/** Whether another problem already explains why the variable is absent. */
function isExplained(name: string, visible: readonly Variable[], context: RuleContext): boolean {
  const { parsed, scope, binding } = context;
  const owner = scope?.owner;
  if (owner?.kind === 'SelectQuery') {
    if (!owner.from && (!parsed.wellFormed || context.dialect !== 'hibernate')) return true;
    const lacksVariable = (variable: Variable) =>
      variable.implicit ||
      (variable.name === '' && variable.declaration.kind === 'Join' && !variable.declaration.fetch);
    const mayLackOne =
      visible.length === 1
        ? isAvailable(FEATURES.implicitVariable, binding.grammar.base)
        : context.dialect === 'hibernate';
    if (!mayLackOne && visible.some((variable) => variable.scope === scope && lacksVariable(variable))) return true;
  }
  if (parsed.wellFormed) return false;
  const isHalfTyped = ({ declaration }: Variable) =>
    declaration.alias?.kind === 'Missing' || declaration.source.kind === 'Missing';
  return visible.some(isHalfTyped) || context.strayWords.has(name.toLowerCase());
}

function reportUndeclared(path: Path, first: Identifier, context: RuleContext): void {
  const { name } = first;
  const visible = visibleVariables(context);
  if (isExplained(name, visible, context)) return;
  const [column] = visible.flatMap(({ name: variable, type }) => {
    const route = variable && path.segments.length === 1 && isManaged(type) && routeOfColumn(type, name);
    return route ? [`${variable}.${route}`] : [];
  });
  if (column) {
    const message = `"${name}" is a column. JPQL uses the attribute: "${column}".`;
    context.report('unknown-attribute', ONCE_IN_HIBERNATE, first, message, [replaceWith(first, column)]);
    return;
  }
  const { advice, fixes } = suggest(path, first, visible, context);
  context.report('undeclared-variable', ERROR, first, `"${name}" is not declared in FROM.${advice}`, fixes);
}

function suggest(
  path: Path,
  first: Identifier,
  visible: readonly Variable[],
  context: RuleContext,
): { advice: string; fixes: Fix[] } {
  const { name } = first;
  const second = path.segments[1];
  const item = context.parent();
  if (item?.kind === 'SelectItem' && item.alias && slipsBetween(name.toUpperCase(), 'DISTINCT') <= 2)
    return { advice: ' Did you mean DISTINCT?', fixes: [replaceWith(first, 'DISTINCT')] };
  if (name.toLowerCase() === 'this')
    return { advice: ' Only an entity without a variable is called "this".', fixes: variableFixes(first, visible) };

  const clock = CLOCKS.get(name.toUpperCase());
  if (clock && !second) return { advice: ` The time is ${clock}.`, fixes: [replaceWith(first, clock)] };
  if (/^rownum$/i.test(name)) return { advice: ' To limit the rows, call setMaxResults on the Query.', fixes: [] };
  if (/^\$\d+$/.test(name))
    return { advice: ' A numbered parameter starts with ?.', fixes: [replaceWith(first, `?${name.slice(1)}`)] };

  const unnamed = visible.find((variable) => variable.implicit && variable.scope === context.scope);
  if (unnamed && second && name === context.textOf(unnamed.declaration.source))
    return { advice: ' A path starts with a variable, not with the entity name.', fixes: [replaceWith(first, 'this')] };
  if (unnamed) {
    const { source } = unnamed.declaration;
    return {
      advice: ` Name it after the entity: ${context.quote(source)} ${name}.`,
      fixes: [insertAt(source.end, ` ${name}`, `Declare the variable ${name}`)],
    };
  }
  const named = visible.filter((variable) => variable.name !== '');
  const attributesOf = ({ type }: Variable) => (isManaged(type) ? [...type.attributes.keys()] : []);
  const owners =
    second?.kind === 'Identifier' ? named.filter((variable) => attributesOf(variable).includes(second.name)) : [];
  const attributes =
    owners.length > 0
      ? []
      : named.flatMap((variable) =>
          closestNames(name, attributesOf(variable), 1).map((near) => `${variable.name}.${near}`),
        );
  const bySpelling = (owners.length > 0 ? owners : named)
    .map((variable) => variable.name)
    .sort((a, b) => slipsBetween(a, name) - slipsBetween(b, name));
  const meant = [...attributes, ...bySpelling].slice(0, 3);
  const isLikely = owners.length > 0 || attributes.length > 0 || slipsBetween(meant[0] ?? '', name) <= 1;
  const isBareText = !second && context.binding.expectedOf(path).kind === 'basic' && !isLikely;
  if (isBareText) {
    const fixes = [replaceWith(first, `:${name}`), replaceWith(first, `'${name}'`)];
    const advice = ` For a string write '${name}', and for a parameter :${name}.`;
    return { advice, fixes: /^\p{Lu}/u.test(name) ? fixes.reverse() : fixes };
  }
  return {
    advice: isLikely ? didYouMean(meant) : '',
    fixes: (isLikely || second ? meant : meant.slice(0, name.length <= 3 ? 3 : 0)).map((text) =>
      replaceWith(first, text),
    ),
  };
}

function variableFixes(span: Span, visible: readonly Variable[]): Fix[] {
  return visible
    .filter(({ name }) => name !== '')
    .slice(0, 3)
    .map(({ name }) => replaceWith(span, name));
}
