import type { Identifier, Node } from '../../syntax/nodes.ts';
import {
  ERROR,
  type Gravity,
  HIBERNATE_ONLY,
  ONCE_IN_HIBERNATE,
  type Rule,
  type RuleContext,
  WARNING,
} from '../rule.ts';
import { SmallMap } from '../small-map.ts';

/** No two variables or result variables of a query share a name, whatever its letter case (4.4.2, 4.9). */
export const uniqueVariables: Rule = {
  SelectQuery(query, context) {
    const { variables } = context.binding.scopeOf(query);
    const items = query.select?.items ?? [];
    if (variables.length < 2 && !items.some((item) => item.alias)) return;
    const declared = new SmallMap<string, Identifier>();
    for (const { declaration } of variables)
      check(declaration.alias, declared, declaration.kind === 'Join' ? ONCE_IN_HIBERNATE : ERROR, context);
    const results = new SmallMap<string, Identifier>();
    for (const { alias } of items) {
      if (alias?.kind === 'Identifier' && declared.has(alias.name.toLowerCase())) {
        const message = `The result variable "${alias.name}" has the name of a variable in FROM.`;
        context.report('duplicate-variable', HIBERNATE_ONLY, alias, message);
      } else check(alias, results, { ...ONCE_IN_HIBERNATE, eclipselink: 'warning' }, context);
    }
  },
};

function check(
  alias: Node | undefined,
  seen: SmallMap<string, Identifier>,
  gravity: Gravity,
  context: RuleContext,
): void {
  if (alias?.kind !== 'Identifier') return;
  const { name } = alias;
  const earlier = seen.get(name.toLowerCase());
  if (!earlier) seen.set(name.toLowerCase(), alias);
  else if (earlier.name === name)
    context.report('duplicate-variable', gravity, alias, `"${name}" is declared twice. Give one of them another name.`);
  else {
    const message = `Variables ignore letter case, so "${name}" is the same as "${earlier.name}".`;
    context.report('duplicate-variable', WARNING, alias, message);
  }
}
