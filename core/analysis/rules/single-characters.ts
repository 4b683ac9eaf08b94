import type { Expression } from '../../syntax/nodes.ts';
import { ERROR, type Gravity, type Rule, type RuleContext, UP_TO_DATABASE } from '../rule.ts';

/** The character of ESCAPE or TRIM is a literal of one character, or a parameter (4.6.6, 4.7.7.1). */
export const singleCharacters: Rule = {
  Like: (test, context) => check(test.escape, 'ESCAPE', { ...ERROR, eclipselink: 'warning' }, context),
  Trim: (trim, context) => check(trim.character, 'TRIM', UP_TO_DATABASE, context),
};

function check(character: Expression | undefined, user: string, gravity: Gravity, context: RuleContext): void {
  if (character && character.kind !== 'Literal' && character.kind !== 'Parameter' && character.kind !== 'Missing')
    context.report('bad-character', UP_TO_DATABASE, character, `${user} takes a character in quotes, or a parameter.`);
  if (character?.kind !== 'Literal' || (character.type === 'string' && [...character.value].length === 1)) return;
  // A doubled backslash is what Java source holds for one.
  const isJavaBackslash = character.value === '\\\\';
  const advice = isJavaBackslash ? " Outside a Java string, one backslash is '\\'." : '';
  context.report('bad-character', gravity, character, `${user} takes exactly one character, in quotes.${advice}`);
}
