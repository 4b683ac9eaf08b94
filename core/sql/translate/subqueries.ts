import { Names } from '../names.ts';
import { column, select, subquery } from '../tree/build.ts';
import type { Query, SelectItem } from '../tree/nodes.ts';
import { conform } from './coercion.ts';
import type { Context, Plan, Projected } from './context.ts';
import { implicitMember } from './navigation.ts';
import { rebuiltFrom, sqlOf, type Value } from './values.ts';

/** A query whose rows other SQL reads, so that an entity in them is only its id. */
export interface Rows {
  /** What one row is like: a tuple when it has several values. */
  readonly model: Value;
  /** With `like`, coded as that value is. */
  build(like?: Value): Query;
}

export function rowsOf(plan: Plan): Rows {
  const [only] = plan.values;
  const several = !only || plan.values.length > 1;
  return {
    model: several ? { kind: 'tuple', items: plan.values } : only,
    build: (like) => {
      const likes = several ? (like?.kind === 'tuple' ? like.items : []) : [like];
      return plan.build((_, values) => keyColumns(values.map((value, at) => conform(value, likes[at] ?? value))));
    },
  };
}

export function keyColumns(values: readonly Value[], names: readonly string[] = []): Projected {
  const items: SelectItem[] = [];
  const positions = values.map((value) => {
    const position = items.length;
    for (const sql of sqlOf(value)) {
      const name = names[items.length];
      items.push({ value: sql, alias: sql.kind === 'column' && sql.name === name ? undefined : name });
    }
    return position;
  });
  return { items, positions };
}

/** A name for each column of a query that stands in FROM. */
export function columnNames({ values, names }: Pick<Plan, 'values' | 'names'>): string[] {
  const taken = new Names();
  return values.flatMap((value, at) =>
    sqlOf(value).map((sql) => {
      const own = sql.kind === 'column' ? sql.name : undefined;
      const given = names[at];
      return taken.claim(
        value.kind === 'scalar' ? (given ?? own ?? 'value') : [given, own ?? 'value'].filter(Boolean).join('_'),
      );
    }),
  );
}

/** A subquery as one value. */
export function singleValue(context: Context, { model, build }: Rows): Value {
  const query = build();
  const names = sqlOf(model).map((_, at) => `c${at + 1}`);
  return rebuiltFrom(model, (at) => {
    if (names.length === 1) return subquery(query);
    // PostgreSQL takes only one column from a subquery in this place.
    const alias = context.shared.aliases.claim('s');
    return subquery(
      select([column(alias, names[at] ?? '')], {
        from: { kind: 'derived', rows: subquery(query), alias, columns: names },
      }),
    );
  });
}

/** A collection in a select list stands for its members. */
export function selectable(context: Context, value: Value, span: { start: number; end: number }): Value {
  return value.kind === 'link' ? implicitMember(context, value, span).value : value;
}
