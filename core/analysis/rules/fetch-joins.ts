import { type Fix, replaceWith } from '../../problem.ts';
import type { Expression, Join, SelectQuery } from '../../syntax/nodes.ts';
import { ownTokens } from '../../syntax/print.ts';
import type { Binding, Variable } from '../binding.ts';
import { freshVariable } from '../describe.ts';
import { routeOfVariable } from '../grouping.ts';
import { ERROR, type Gravity, type Rule, type RuleContext, WARNING } from '../rule.ts';
import { selectedRoutes } from '../selected-routes.ts';

/** EclipseLink ignores such a fetch, and Hibernate refuses the query. */
const NEEDLESS_FETCH: Gravity = { jpa: 'warning', eclipselink: 'warning', hibernate: 'error' };
/** With `SELECT o.customer ... JOIN FETCH o.customer.orders`, the entity that is loaded into may well be selected. */
const MAYBE_NEEDLESS_FETCH: Gravity = { ...NEEDLESS_FETCH, hibernate: 'warning' };

/** A fetch join loads an association of something that the query returns, and so has no place in a subquery (4.4.5.3). */
export const fetchJoins: Rule = {
  SelectQuery(query, context) {
    const { binding } = context;
    const { variables } = binding.scopeOf(query);
    if (!variables.some(isFetched) || !context.isIntact(query)) return;
    const isSubquery = context.enclosing('Subquery') !== undefined;
    const selected = selectedRoutes(query, binding);
    const gravity = selectsAnEntity(query, binding) ? MAYBE_NEEDLESS_FETCH : NEEDLESS_FETCH;
    for (const fetched of variables.filter(isFetched)) {
      const join = fetched.declaration as Join;
      if (isSubquery) {
        const message = 'A subquery returns no entities to load into, so it cannot have a fetch join.';
        context.report(
          'fetch-in-subquery',
          { ...ERROR, eclipselink: 'warning' },
          join,
          message,
          plainJoin(join, fetched, context),
        );
        continue;
      }
      if (join.on && context.dialect === 'hibernate')
        context.report(
          'non-standard',
          WARNING,
          join.on,
          'Hibernate refuses a condition on a fetch join, which would load only a part.',
        );
      const owner = ownerOf(join.source, binding);
      if (!owner || !selected || isFetched(owner) || selected.beyond(routeOfVariable(owner, binding))?.length === 0)
        continue;
      const message = `JOIN FETCH loads ${context.quote(join.source)} into ${owner.name}, but the query does not select ${owner.name}. Use a plain join.`;
      context.report('fetch-owner-not-selected', gravity, join, message, plainJoin(join, fetched, context));
    }
  },
};

function isFetched({ declaration }: Variable): boolean {
  return declaration.kind === 'Join' && declaration.fetch;
}

/** The variable that a join starts from. An embeddable counts as part of its own owner. */
function ownerOf(source: Expression, binding: Binding): Variable | undefined {
  if (source.kind === 'Treat') return ownerOf(source.expression, binding);
  if (source.kind !== 'Path') return undefined;
  const reference = binding.referenceOf(source);
  const variable = reference.kind === 'navigation' ? reference.variable : undefined;
  return variable?.type.kind === 'embeddable' ? undefined : variable;
}

function selectsAnEntity(query: SelectQuery, binding: Binding): boolean {
  return binding.columnsOf(query).some(({ type }) => type.kind === 'entity' || type.kind === 'unknown');
}

function plainJoin(join: Join, fetched: Variable, context: RuleContext): Fix[] {
  const keyword = ownTokens(context.parsed, join).find((token) => token.word === 'FETCH');
  if (!keyword) return [];
  const removal = replaceWith({ start: keyword.start, end: join.source.start }, '', 'Remove FETCH');
  if (join.alias || context.dialect === 'hibernate') return [removal];
  const text = ` ${freshVariable(fetched.attribute?.name ?? 'x', fetched.scope)}`;
  return [{ ...removal, edits: [...removal.edits, { start: join.source.end, end: join.source.end, text }] }];
}
