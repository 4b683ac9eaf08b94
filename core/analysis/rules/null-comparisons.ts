import { replaceWith } from '../../problem.ts';
import type { Expression } from '../../syntax/nodes.ts';
import { type Rule, WARNING } from '../rule.ts';

const isNull = (expression: Expression) => expression.kind === 'Literal' && expression.type === 'null';

/** A comparison with NULL is never true (4.6.13). */
export const nullComparisons: Rule = {
  Comparison(test, context) {
    if (!isNull(test.left) && !isNull(test.right)) return;
    const tested = isNull(test.right) ? test.left : test.right;
    const absence = context.typeOf(tested).kind === 'collection' ? 'EMPTY' : 'NULL';
    const cure = `IS ${test.operator === '=' ? '' : 'NOT '}${absence}`;
    const fixes =
      test.operator === '=' || test.operator === '<>'
        ? [replaceWith(test, `${context.textOf(tested)} ${cure}`, `Use ${cure}`)]
        : [];
    context.report(
      'null-comparison',
      WARNING,
      test,
      `By the specification, a comparison with NULL is unknown and so never matches. Write ${cure}.`,
      fixes,
    );
  },
  In({ source, negated }, context) {
    const item = source.kind === 'ValueList' ? source.items.find(isNull) : undefined;
    const effect = negated ? 'With NULL in its list, NOT IN is never true.' : 'NULL in the list of IN matches nothing.';
    if (item)
      context.report('null-comparison', WARNING, item, `${effect} Test for it with IS ${negated ? 'NOT ' : ''}NULL.`);
  },
};
