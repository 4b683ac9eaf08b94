import type { Identifier, Node } from '../../syntax/nodes.ts';
import { ERROR, HIBERNATE_ONLY, type Rule, type RuleContext, WARNING } from '../rule.ts';

/** No two variables or result variables of a query share a name, whatever its letter case (4.4.2, 4.9). */
export const uniqueVariables: Rule = {
  SelectQuery(query, context) {
    const { variables } = context.binding.scopeOf(query);
    const items = query.select?.items ?? [];
    if (variables.length < 2 && !items.some((item) => item.alias)) return;
    const declared = new Map<string, Identifier>();
    for (const { declaration } of variables) check(declaration.alias, declared, context);
    const results = new Map<string, Identifier>();
    for (const { alias } of items) {
      if (alias?.kind !== 'Identifier') continue;
      if (declared.has(alias.name.toLowerCase()))
        context.report(
          'duplicate-variable',
          HIBERNATE_ONLY,
          alias,
          `The result variable "${alias.name}" has the name of a variable in FROM.`,
        );
      else check(alias, results, context, true);
    }
  },
};

function check(
  identifier: Node | undefined,
  seen: Map<string, Identifier>,
  context: RuleContext,
  isResult = false,
): void {
  if (identifier?.kind !== 'Identifier') return;
  const { name } = identifier;
  const earlier = seen.get(name.toLowerCase());
  if (!earlier) seen.set(name.toLowerCase(), identifier);
  else if (earlier.name === name)
    context.report(
      'duplicate-variable',
      isResult ? { ...ERROR, eclipselink: 'warning' } : ERROR,
      identifier,
      `"${name}" is declared twice. Give one of them another name.`,
    );
  else
    context.report(
      'duplicate-variable',
      WARNING,
      identifier,
      `Variables ignore letter case, so "${name}" is the same as "${earlier.name}".`,
    );
}
