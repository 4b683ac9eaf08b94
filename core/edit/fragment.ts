import type { RuleName } from '../grammar/rules.ts';
import { isError, type Problem } from '../problem.ts';
import { productionOf } from '../syntax/fragments.ts';
import type { Node } from '../syntax/nodes.ts';
import { type ParseResult, parseWith } from '../syntax/parse.ts';
import { Level } from '../syntax/parser/operands.ts';
import type { Production } from '../syntax/parser/run.ts';
import { tokenIndexAt } from '../syntax/token.ts';
import { ancestorsAt } from '../syntax/tree.ts';
import { excerpt } from '../wording.ts';
import { EditRefused, refusal } from './refusal.ts';

/** Text for a role, and what it was read as. */
export interface Fragment {
  readonly text: string;
  readonly node: Node;
}

/** How the text for a role is read. The default is as an expression, on its own. */
interface Reading {
  readonly rule?: RuleName;
  /** Text that it is read within, at the `_`, for what is no rule of its own. */
  readonly host?: string;
  /** The words that a clause starts with, which are supplied when the text does not match `starts`. */
  readonly keyword?: string;
  readonly starts?: RegExp;
}

function clause(rule: RuleName, keyword: string, starts = keyword.replaceAll(' ', String.raw`\s+`)): Reading {
  return { rule, keyword, starts: new RegExp(String.raw`^(${starts})(?![\p{L}\p{N}_$]|\.\D)`, 'iu') };
}

const WHERE = clause('where_clause', 'WHERE');
const ORDER_BY = clause('orderby_clause', 'ORDER BY');
const SELECT_ITEM: Reading = { rule: 'select_item' };
const QUERY: Reading = { rule: 'query' };
const SOURCE: Reading = { rule: 'declaration', host: '_ x' };
const LIST: Reading = { host: 'x IN _' };
const ROWS: Reading = { host: 'EXISTS _' };
const TYPE: Reading = { host: 'CAST(x AS _)' };

/** By `Kind.role`, or else by role. */
const READINGS: Readonly<Record<string, Reading>> = {
  body: { rule: 'statement' },
  query: QUERY,
  'SetOperation.operands': QUERY,
  tables: { rule: 'common_table' },
  select: clause('select_clause', 'SELECT'),
  from: clause('from_clause', 'FROM'),
  startWith: clause('start_with_clause', 'START WITH'),
  connectBy: clause('connect_by_clause', 'CONNECT BY'),
  orderSiblingsBy: clause('orderby_clause', 'ORDER SIBLINGS BY'),
  asOf: clause('as_of_clause', 'AS OF'),
  where: WHERE,
  filter: WHERE,
  groupBy: clause('groupby_clause', 'GROUP BY'),
  having: clause('having_clause', 'HAVING'),
  orderBy: ORDER_BY,
  withinGroup: ORDER_BY,
  limit: clause('limit_clause', 'LIMIT'),
  offset: clause('offset_clause', 'OFFSET'),
  fetch: clause('fetch_clause', 'FETCH'),
  set: clause('set_clause', 'SET'),
  on: clause('join_condition', 'ON', 'ON|WITH'),
  joins: clause('join', 'JOIN', String.raw`((INNER|LEFT|RIGHT|FULL|CROSS|OUTER)\s+)*JOIN`),
  branches: { host: 'CASE x _ END' },
  declarations: { rule: 'declaration' },
  assignments: { rule: 'update_item' },
  'SelectClause.items': SELECT_ITEM,
  'Constructor.args': SELECT_ITEM,
  'OrderByClause.items': { rule: 'orderby_item' },
  target: { rule: 'declaration' },
  'Assignment.target': {},
  'Cast.target': TYPE,
  'Treat.target': TYPE,
  'Constructor.target': TYPE,
  source: SOURCE,
  'In.source': LIST,
  'Exists.source': ROWS,
  'Quantified.source': ROWS,
  'InsertStatement.source': { rule: 'statement', host: 'INSERT X (x) _' },
  subquery: ROWS,
  fields: LIST,
  rows: LIST,
  alias: { rule: 'select_item', host: 'x AS _' },
  name: { rule: 'select_item', host: 'x AS _' },
  segments: { host: 'x._' },
  field: { host: 'EXTRACT(_ FROM x)' },
  args: { host: 'f(_)' },
  over: { host: 'f() OVER _' },
  frame: { host: 'f() OVER (_)' },
  'Frame.from': { host: 'f() OVER (ROWS _)' },
  to: { host: 'f() OVER (ROWS _)' },
  options: { rule: 'common_table', host: 'x AS (FROM X) _' },
  conflict: { rule: 'statement', host: 'INSERT X (x) VALUES (1) _' },
};

const SEARCHED_BRANCH: Reading = { rule: 'when_clause' };
const anyExpression: Production = (p) => p.recursion.expression(p, Level.or, 'an expression');

function readingOf(owner: Node, role: string): Reading {
  if (owner.kind === 'Case' && role === 'branches' && !owner.operand) return SEARCHED_BRANCH;
  return READINGS[`${owner.kind}.${role}`] ?? READINGS[role] ?? {};
}

/** Throws when the text is not exactly one well-formed thing for that role. `inCase` spells a keyword that is supplied. */
export function readFragment(
  typed: string,
  owner: Node,
  role: string,
  { grammar, spring }: ParseResult,
  inCase: (keyword: string) => string,
): Fragment {
  const { rule, host = '_', keyword, starts } = readingOf(owner, role);
  const trimmed = typed.trim();
  const isBareSubquery = !rule && /^SELECT\s/i.test(trimmed);
  const whole = isBareSubquery ? `(${trimmed})` : trimmed;
  const text = keyword && !starts?.test(trimmed) ? `${inCase(keyword)} ${trimmed}` : whole;
  const [before = '', after = ''] = host.split('_');
  const parsed = parseWith(rule ? productionOf(rule) : anyExpression, before + text + after, { grammar, spring });
  const span = { start: before.length, end: before.length + text.length };
  const node = parsed.wellFormed ? nodeCovering(parsed, span.start, span.end) : undefined;
  if (node) return { text, node };

  if (trimmed === '') throw refusal('missing-part', 'There is nothing to put there.', typed);
  const problem = parsed.wellFormed ? undefined : slipIn(parsed);
  if (!problem)
    throw refusal(
      'misplaced-expression',
      `"${excerpt(text, { start: 0, end: text.length })}" cannot stand there.`,
      typed,
    );
  throw new EditRefused(movedInto(typed, problem, typed.trimEnd().length - span.end + Number(isBareSubquery)), typed);
}

/** What the grammar lacks is judged later, where the fragment stands, and so comes second here. */
function slipIn({ problems, uses }: ParseResult): Problem | undefined {
  const errors = problems.filter(isError);
  return errors.find(({ start, end }) => !uses.some((use) => use.start === start && use.end === end)) ?? errors[0];
}

/** The outermost node made of all the tokens in a stretch. Comments may lie around them. */
function nodeCovering({ root, tokens }: ParseResult, from: number, to: number): Node | undefined {
  const [first, last] = [tokens[tokenIndexAt(tokens, from)], tokens[tokenIndexAt(tokens, to) - 1]];
  if (!first || !last) return undefined;
  return ancestorsAt(root, first.start).find(
    (node) => node !== root && node.start === first.start && node.end === last.end,
  );
}

function movedInto(text: string, problem: Problem, shift: number): Problem {
  const moved = (offset: number) => Math.min(Math.max(offset + shift, 0), text.length);
  const fixes = problem.fixes.map((fix) => ({
    ...fix,
    edits: fix.edits.map((edit) => ({ ...edit, start: moved(edit.start), end: moved(edit.end) })),
  }));
  return { ...problem, start: moved(problem.start), end: moved(problem.end), fixes };
}
