import { RULES, type RuleName } from '../grammar/rules.ts';
import type { Options } from '../options.ts';
import { withArticle } from '../wording.ts';
import type { Node } from './nodes.ts';
import { type ParseResult, parseWith } from './parse.ts';
import {
  asOfClause,
  connectByClause,
  groupByClause,
  havingClause,
  selectClause,
  selectedItem,
  startWithClause,
} from './parser/clauses.ts';
import { declaration, fromClause, join, onClause } from './parser/declarations.ts';
import { condition, Level, scalar } from './parser/operands.ts';
import { fetchClause, limitClause, offsetClause, orderByClause, orderItem } from './parser/ordering.ts';
import type { Parser } from './parser/parser.ts';
import { commonTable, query } from './parser/queries.ts';
import { atJoin } from './parser/recovery.ts';
import type { Production } from './parser/run.ts';
import { when } from './parser/special-forms.ts';
import { assignment, setClause, statement, valuesClause } from './parser/statements.ts';
import { whereClause } from './parser/windows.ts';

const describe = (rule: RuleName) => withArticle(rule.replaceAll('_', ' '));

/** A clause's production takes its first word for granted. */
function after(word: string, production: (p: Parser) => Node | undefined): Production {
  return (p) => (p.at(word) ? production(p) : undefined) ?? p.missing(word);
}

const PRODUCTIONS: Partial<Record<RuleName, Production>> = {
  statement,
  update_statement: statement,
  delete_statement: statement,
  insert_statement: statement,
  query,
  select_query: query,
  set_operation: query,
  with_query: query,
  common_table: commonTable,
  select_clause: after('SELECT', selectClause),
  select_item: selectedItem,
  from_clause: after('FROM', fromClause),
  declaration,
  range_variable_declaration: declaration,
  collection_member_declaration: declaration,
  join: (p) => (atJoin(p) ? join(p) : p.missing('JOIN')),
  join_condition: (p) => onClause(p) ?? p.missing('ON'),
  where_clause: after('WHERE', whereClause),
  groupby_clause: after('GROUP', groupByClause),
  having_clause: after('HAVING', havingClause),
  orderby_clause: after('ORDER', orderByClause),
  orderby_item: orderItem,
  set_clause: after('SET', setClause),
  update_item: assignment,
  values_clause: after('VALUES', valuesClause),
  limit_clause: after('LIMIT', limitClause),
  offset_clause: after('OFFSET', offsetClause),
  fetch_clause: after('FETCH', fetchClause),
  start_with_clause: after('START', startWithClause),
  connect_by_clause: after('CONNECT', connectByClause),
  as_of_clause: after('AS', asOfClause),
  when_clause: after('WHEN', (p) => when(p, (inner) => inner.recursion.expression(inner, Level.or, 'a condition'))),
  conditional_expression: (p) => condition(p),
  scalar_expression: (p) => scalar(p),
};

/** Rules whose `kinds` name only a part of what they parse. */
const OPEN: ReadonlySet<RuleName> = new Set(['statement', 'scalar_expression']);

function follows(node: Node, rule: RuleName): boolean {
  const kinds = RULES.get(rule)?.kinds ?? [];
  if (rule === 'window_function') return 'over' in node && node.over !== undefined;
  return node.kind === 'Missing' || kinds.length === 0 || OPEN.has(rule) || kinds.includes(node.kind);
}

export function productionOf(rule: RuleName): Production {
  if (!RULES.has(rule))
    throw new RangeError(`There is no rule "${rule}". The rules are ${[...RULES.keys()].join(', ')}.`);
  // The remaining rules each give one kind of expression.
  return PRODUCTIONS[rule] ?? ((p) => p.recursion.expression(p, Level.or, describe(rule)));
}

/** Parses a piece of a query: a condition, a scalar, a clause. The piece is `root.body`. */
export function parseFragment(text: string, rule: RuleName, options: Options = {}): ParseResult {
  const production = productionOf(rule);
  const checked: Production = (p) => {
    const node = production(p);
    if (!follows(node, rule)) p.fault('misplaced-expression', `This is not ${describe(rule)}.`, node);
    return node;
  };
  return parseWith(checked, text, options);
}
