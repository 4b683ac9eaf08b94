import { replaceWith } from '../../problem.ts';
import type { Expression } from '../../syntax/nodes.ts';
import { quoteString } from '../../syntax/strings.ts';
import { type Rule, WARNING } from '../rule.ts';

const stringOf = (expression: Expression) =>
  expression.kind === 'Literal' && expression.type === 'string' ? expression.value : '';

/** `'100%'` is a value, while `'%son'` is meant as a pattern. */
const LOOKS_LIKE_PATTERN = /^%\p{L}|^\p{L}+%$/u;
const LOOKS_LIKE_GLOB = /^\*[\p{L}\p{N}][^%_]*$|^[\p{L}\p{N}]+\*$/u;

/** Wildcards are `%` and `_`, and work only in LIKE (4.6.6). Positions in a string count from 1 (4.7.7.1). */
export const stringHabits: Rule = {
  Comparison(test, context) {
    const { operator, left, right } = test;
    if (
      right.kind !== 'Literal' ||
      (operator !== '=' && operator !== '<>') ||
      !LOOKS_LIKE_PATTERN.test(stringOf(right))
    )
      return;
    const like = operator === '=' ? 'LIKE' : 'NOT LIKE';
    const fix = replaceWith({ start: left.end, end: right.start }, ` ${like} `, `Use ${like}`);
    context.report('misplaced-wildcard', WARNING, test, `After ${operator}, % is a plain character. Use ${like}.`, [
      fix,
    ]);
  },
  Like({ operator, pattern }, context) {
    if (operator.includes('REGEXP') || !LOOKS_LIKE_GLOB.test(stringOf(pattern))) return;
    const fix = replaceWith(pattern, quoteString(stringOf(pattern).replaceAll('*', '%')));
    context.report('misplaced-wildcard', WARNING, pattern, 'In LIKE, * is a plain character. Any text is %.', [fix]);
  },
  FunctionCall({ name, args: [, start] }, context) {
    if (name === 'SUBSTRING' && start?.kind === 'Literal' && start.value === '0')
      context.report('zero-position', WARNING, start, 'SUBSTRING counts from 1, unlike Java.', [
        replaceWith(start, '1'),
      ]);
  },
};
