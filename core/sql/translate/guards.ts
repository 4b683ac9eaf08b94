import { and, isNull, row } from '../tree/build.ts';
import { signatureOf } from '../tree/inspect.ts';
import type { Sql } from '../tree/nodes.ts';

/** The guards that say a table has a row, which any of its columns being non-null says too. */
const presences = new WeakMap<Sql, string | undefined>();

export function isPresent([key]: readonly Sql[]): Sql {
  const guard = isNull(key ?? row([]), true);
  if (key?.kind === 'column') presences.set(guard, key.table);
  return guard;
}

/**
 * The guards and the condition together. Where unknown counts as false, `implied` are conditions known to hold, and a
 * guard is left out if the condition or one of those could not be true without it.
 */
export function guarded(guards: readonly Sql[], condition: Sql | undefined, implied?: readonly Sql[]): Sql[] {
  if (guards.length === 0) return condition ? [condition] : [];
  const known = implied ? [...implied, ...(condition ? [condition] : [])].flatMap(nonNullOperands) : [];
  const values = new Set(known.map(signatureOf));
  const tables = new Set(known.flatMap((sql) => (sql.kind === 'column' ? [sql.table] : [])));
  const needed = [...new Map(guards.map((guard) => [signatureOf(guard), guard])).values()].filter((guard) => {
    if (presences.has(guard)) return !tables.has(presences.get(guard));
    return !(
      guard.kind === 'is' &&
      guard.negated &&
      itemsOf(guard.operand).every((item) => values.has(signatureOf(item)))
    );
  });
  return condition ? [...needed, condition] : needed;
}

export function guardedCondition(guards: readonly Sql[], condition: Sql, positive: boolean): Sql {
  return guards.length === 0 ? condition : and(...guarded(guards, condition, positive ? [] : undefined));
}

function itemsOf(sql: Sql): readonly Sql[] {
  return sql.kind === 'row' ? sql.items : [sql];
}

const STRICT = new Set(['=', '<>', '<', '<=', '>', '>=']);

/** The columns that cannot be null where the condition is true. */
function nonNullOperands(condition: Sql): Sql[] {
  const columns = (operands: readonly Sql[]) => operands.filter(({ kind }) => kind === 'column');
  switch (condition.kind) {
    case 'chain': {
      const [operator = '='] = condition.operators;
      if (operator === 'AND') return condition.operands.flatMap(nonNullOperands);
      const overAll = condition.operands.some(
        (operand) => operand.kind === 'quantified' && operand.quantifier === 'ALL',
      );
      return STRICT.has(operator) && !overAll ? columns(condition.operands) : [];
    }
    case 'like':
    case 'between':
      return columns([condition.operand]);
    case 'in':
      return condition.negated && condition.list.kind !== 'row' ? [] : columns([condition.operand]);
    default:
      return [];
  }
}
