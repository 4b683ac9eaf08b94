import { insertAt, replaceWith } from '../../problem.ts';
import type { Path } from '../../syntax/nodes.ts';
import type { Navigation, ResultReference } from '../binding.ts';
import { enumLiteral } from '../describe.ts';
import { type Gravity, HIBERNATE_ONLY, NOT_PORTABLE, type Rule, type RuleContext } from '../rule.ts';

/** An attribute comes after its variable, an enum constant after its class, and a result variable only in ORDER BY (4.4.4, 4.7.1, 4.9). */
export const qualifiedNames: Rule = {
  ResolvedPath(path, reference, context) {
    if (reference.kind === 'navigation') {
      if (reference.implicit) checkAttribute(path, reference, context);
    } else if (reference.kind === 'enumConstant' && !reference.qualified) {
      const literal = enumLiteral(reference.type, reference.constant);
      context.report(
        'unqualified-name',
        ONLY_HIBERNATE_RUNS,
        path,
        `An enum constant needs the full name of its class: ${literal}.`,
        [replaceWith(path, literal)],
      );
    } else if (reference.kind === 'resultVariable') checkResultVariable(path, reference, context);
  },
};

const ONLY_HIBERNATE_RUNS: Gravity = { jpa: 'warning', eclipselink: 'error', hibernate: undefined };
const ONLY_ECLIPSELINK_RUNS: Gravity = { jpa: 'error', eclipselink: undefined, hibernate: 'error' };

function checkAttribute(path: Path, { variable, attributes, column }: Navigation, context: RuleContext): void {
  if (!variable || variable.name.toLowerCase() === 'this' || (attributes.length === 0 && !column)) return;
  const parent = context.parent();
  const isAssigned =
    (parent?.kind === 'Assignment' && parent.target === path) || context.parent(1)?.kind === 'InsertStatement';
  if (isAssigned) return;
  const qualified = `${variable.name}.${context.quote(path)}`;
  const fixes = variable.name ? [insertAt(path.start, `${variable.name}.`, `Use "${qualified}"`)] : [];
  context.report(
    'unqualified-name',
    HIBERNATE_ONLY,
    path,
    `Once FROM declares a variable, a path starts with it${variable.name ? `: ${qualified}` : ''}.`,
    fixes,
  );
}

function checkResultVariable(path: Path, { expression }: ResultReference, context: RuleContext): void {
  const { clause } = context;
  if (clause?.kind === 'OrderByClause') return;
  const gravity =
    clause?.kind === 'GroupByClause'
      ? NOT_PORTABLE
      : clause?.kind === 'HavingClause'
        ? { ...NOT_PORTABLE, hibernate: 'warning' as const }
        : ONLY_ECLIPSELINK_RUNS;
  const message = `"${context.quote(path)}" is a result variable, which only ORDER BY may use. Repeat its expression here.`;
  const text = expression.kind === 'Arithmetic' ? `(${context.textOf(expression)})` : context.textOf(expression);
  context.report('undeclared-variable', gravity, path, message, [
    replaceWith(path, text, `Use ${context.quote(expression)}`),
  ]);
}
