import { isAvailable } from '../../grammar/availability.ts';
import type { KeywordDefinition } from '../../grammar/definitions.ts';
import { KEYWORDS } from '../../grammar/keywords.ts';
import { syntaxOf } from '../../grammar/signature.ts';
import type { Span } from '../../problem.ts';
import { BASIC } from '../../schema/basic-types.ts';
import { familyOf } from '../../schema/promotion.ts';
import type { Type } from '../../schema/types.ts';
import { refusedUses } from '../../syntax/grammar-check.ts';
import { tokenize } from '../../syntax/lexer.ts';
import type { Node } from '../../syntax/nodes.ts';
import { TooDeep } from '../../syntax/parser/parser.ts';
import { runParser } from '../../syntax/parser/run.ts';
import { statement } from '../../syntax/parser/statements.ts';
import { ancestorsAt, nodeAt } from '../../syntax/tree.ts';
import type { Candidate } from './candidate.ts';
import type { Probe } from './probe.ts';

/** A keyword can stand at the cursor if the parser takes it there. So each is tried, and no second grammar is kept. */

const SUBQUERY = '(SELECT x FROM x x)';

/** What must follow a keyword for the parser to know it. Default: a name. */
const CONTINUATIONS: Readonly<Record<string, readonly string[]>> = {
  NOT: ['x', "LIKE 'x'"],
  IN: ['(x)'],
  DELETE: ['FROM x'],
  LIMIT: ['1'],
  OFFSET: ['1'],
  NEW: ['x.x(x)'],
  CASE: ['WHEN x THEN x ELSE x END'],
  ALL: [SUBQUERY],
  ANY: [SUBQUERY],
  SOME: [SUBQUERY],
  EXISTS: [SUBQUERY],
  LATERAL: [SUBQUERY],
  OVER: ['()'],
  FILTER: ['(WHERE x)'],
  'WITHIN GROUP': ['(ORDER BY x)'],
};

/** Each try parses all that comes before the cursor. */
const MOST_TOKENS = 20_000;

function fits(phrase: string, continuation: string, probe: Probe): boolean {
  const { parsed, word, index } = probe;
  const { grammar, spring } = parsed;
  const addition = `${phrase} ${continuation}`;
  const added = tokenize(addition, grammar).tokens.map((token) => ({
    ...token,
    start: token.start + word.start,
    end: token.end + word.start,
  }));
  const text = parsed.text.slice(0, word.start) + addition;
  const { parser, body } = runParser(text, [...parsed.tokens.slice(0, index), ...added], grammar, statement);

  const own = added.slice(0, phrase.split(' ').length);
  const end = word.start + phrase.length;
  const overlaps = (span: Span) => span.start < end && span.end > word.start;
  const isFaulty = parser.faults.some(({ problem, index: at }) =>
    problem.code === 'missing-part'
      ? at >= index - 1 && at < index + own.length
      : problem.start >= word.start && problem.start < end,
  );
  // After stray text the parser takes any clause, but the word before the cursor is sooner the start of something.
  const previousStart = parsed.tokens[index - 1]?.start ?? word.start;
  if (isFaulty || parser.skipped.some((stray) => stray.start < end && stray.end > previousStart)) return false;
  if (!isRoomFor(phrase, nodeAt(body, word.start), probe)) return false;
  if (own.some(({ start }) => ['Identifier', 'TypeName', 'Opaque'].includes(nodeAt(body, start).kind))) return false;
  const uses = parser.uses.filter((use) => overlaps(use) && use.what !== 'omittedFrom');
  return refusedUses({ text, grammar, spring, uses }, grammar.base) === 0;
}

function canStand(phrase: string, probe: Probe): boolean {
  try {
    return (CONTINUATIONS[phrase] ?? ['x']).some((continuation) => fits(phrase, continuation, probe));
  } catch (error) {
    if (error instanceof TooDeep) return false;
    throw error;
  }
}

/** The type of a path just before the cursor that stands where a condition should, and so awaits its operator. */
function awaitingType({ parsed, binding, index }: Probe): Type | undefined {
  const previous = parsed.tokens[index - 1];
  const [parent, path] = previous ? ancestorsAt(parsed.root, previous.start).slice(-3) : [];
  const isCondition = parent && ('condition' in parent || parent.kind === 'Logical' || parent.kind === 'Not');
  const type = isCondition && path?.kind === 'Path' ? binding.typeOf(path) : undefined;
  return type?.kind === 'unknown' ? undefined : type;
}

function suits({ keyword, role }: KeywordDefinition, operand: Type | undefined): boolean {
  if (!operand) return true;
  if (role !== 'operator' || keyword === 'AND' || keyword === 'OR') return operand === BASIC.Boolean;
  if (operand.kind === 'collection' || keyword.endsWith('EMPTY'))
    return operand.kind === 'collection' && keyword.endsWith('EMPTY');
  if (keyword.endsWith('LIKE') || keyword === 'REGEXP') return familyOf(operand) === 'string';
  return keyword !== 'BETWEEN' || operand.kind === 'basic';
}

/** The trial sees only what comes before the cursor, so the clauses after it are held against the keyword here. */
function isRoomFor(keyword: string, owner: Node, { scope, word, parsed, index }: Probe): boolean {
  if (owner.kind === 'MemberDeclaration') return parsed.tokens[index - 1]?.word === ',';
  const query = scope?.owner;
  const startsClause = owner.kind === 'SetOperation' || (owner.kind.endsWith('Clause') && owner.start === word.start);
  if (query?.kind !== 'SelectQuery' || !startsClause || owner.kind === 'SelectClause' || owner.kind === 'OnClause')
    return true;
  if (parsed.tokens[index - 1]?.word === '(') return true;
  if (!query.from) return keyword === 'FROM';
  const order = ['FROM', 'WHERE', 'GROUP BY', 'HAVING', 'ORDER BY'];
  const firstAhead = [query.from, query.where, query.groupBy, query.having, query.orderBy].findIndex(
    (clause) => clause && clause.start > word.start,
  );
  if (firstAhead < 0) return true;
  return order.includes(keyword)
    ? order.indexOf(keyword) < firstAhead
    : firstAhead > 0 && /^(START|CONNECT|AS) /.test(keyword);
}

const ROLE_ORDER: readonly KeywordDefinition['role'][] = [
  'operator',
  'expression',
  'clause',
  'join',
  'modifier',
  'statement',
  'literal',
];
const rankOf = ({ keyword, role }: KeywordDefinition) =>
  keyword === 'SELECT' ? -2 : keyword === 'FROM' ? -1 : ROLE_ORDER.indexOf(role);
const RANKED = KEYWORDS.filter(({ keyword }) => keyword !== 'IS').sort((a, b) => rankOf(a) - rankOf(b));

export function keywordCandidates(probe: Probe, isWanted: (label: string) => boolean): Candidate[] {
  if (probe.index > MOST_TOKENS) return [];
  const { grammar } = probe.parsed;
  const operand = awaitingType(probe);
  const builtIn = RANKED.filter(
    (definition) => isAvailable(definition, grammar.base) && suits(definition, operand),
  ).map(
    ({ keyword, help }): Candidate => ({
      label: keyword,
      kind: 'keyword',
      help,
      type: keyword === 'TRUE' || keyword === 'FALSE' ? BASIC.Boolean : undefined,
    }),
  );
  const operators = [...grammar.operators.values()].map(
    ({ operator, help }): Candidate => ({ label: operator, kind: 'keyword', help }),
  );
  const expressions = [...grammar.expressions.values()].map(
    (added): Candidate => ({ label: added.keyword, kind: 'keyword', help: added.help, detail: syntaxOf(added) }),
  );
  return [...builtIn, ...operators, ...expressions].filter(({ label }) => isWanted(label) && canStand(label, probe));
}
