import { describeAvailability, GRAMMAR_IDS, hasVersion, isAvailable, isDialect } from '../grammar/availability.ts';
import type { FeatureDefinition, Grammar, GrammarId } from '../grammar/definitions.ts';
import { FEATURES } from '../grammar/features.ts';
import { grammarOf } from '../grammar/grammars.ts';
import { RESERVED_WORDS } from '../grammar/keywords.ts';
import { LIMITS } from '../limits.ts';
import { type Fix, type Problem, replaceWith } from '../problem.ts';
import { closestNames } from '../spelling.ts';
import { STANDARD_SYNONYMS } from './cures/calls.ts';
import { curesFor } from './cures/cures.ts';
import { siteOf } from './cures/site.ts';
import type { Node } from './nodes.ts';
import type { Use } from './token.ts';

/** The parser reads every dialect. This file holds what it found against the grammar that was chosen. */

export interface Checked {
  readonly text: string;
  readonly grammar: Grammar;
  readonly spring: boolean;
  readonly uses: readonly Use[];
}

/** Working out a rewrite may read the whole query, so a very long one gets them for its first problems only. */
const CURE_BUDGET = 4 * LIMITS.queryLength;

type Verdict = 'available' | 'tolerated' | 'refused';

function definitionOf({ what }: Use): Omit<FeatureDefinition, 'label'> {
  return typeof what === 'string' ? FEATURES[what] : what;
}

function verdictOn(use: Use, id: GrammarId, { text, spring }: Checked): Verdict {
  const definition = definitionOf(use);
  if (definition.spring ? spring : isAvailable(definition, id)) return 'available';
  if (use.what === 'reservedVariable' || use.what === 'reservedResultVariable') {
    const since = RESERVED_WORDS.get(text.slice(use.start, use.end).toUpperCase());
    if (!since || !hasVersion(id, since)) return 'available';
    // EclipseLink lets most reserved words through.
    if (id === 'eclipselink') return 'tolerated';
  }
  const { toleratedSince } = definition;
  return toleratedSince && !isDialect(id) && hasVersion(id, toleratedSince) ? 'tolerated' : 'refused';
}

export function refusedUses(checked: Checked, id: GrammarId): number {
  let refused = 0;
  for (const use of checked.uses) if (verdictOn(use, id, checked) === 'refused') refused++;
  return refused;
}

export function grammarProblems(checked: Checked, root: Node): Problem[] {
  const problems: Problem[] = [];
  let accepting: GrammarId[] | undefined;
  const room = { tolerated: LIMITS.problems, refused: LIMITS.problems + 1 };
  for (const use of checked.uses) {
    const verdict = verdictOn(use, checked.grammar.base, checked);
    if (verdict === 'available' || room[verdict]-- <= 0) continue;
    accepting ??= GRAMMAR_IDS.filter((id) => refusedUses({ ...checked, spring: true }, id) === 0);
    const isCureAffordable = problems.length * checked.text.length < CURE_BUDGET;
    problems.push(explain(use, verdict, checked, isCureAffordable ? root : undefined, accepting));
  }
  return problems;
}

/** Without `root`, it offers no rewrite. */
function explain(
  use: Use,
  verdict: Verdict,
  checked: Checked,
  root: Node | undefined,
  accepting: readonly GrammarId[],
): Problem {
  const { what, start, end } = use;
  const typed = checked.text.slice(start, end);
  const definition = definitionOf(use);
  const isSlip = what === 'unknownFunction' && !STANDARD_SYNONYMS.has(typed.toUpperCase());
  const misspelt = isSlip ? closestNames(typed, checked.grammar.functions.keys(), 1) : [];
  const cures =
    !root || (typeof what !== 'string' && 'operator' in what) ? [] : curesFor(what, siteOf(checked.text, root, use));
  const fixes = [...misspelt.map((name) => replaceWith(use, name)), ...cures, ...switchesFor(use, checked, accepting)];
  const message = [statement(use, verdict, typed), misspelt[0] ? `Did you mean ${misspelt[0]}?` : definition.advice];
  const isTolerated = verdict === 'tolerated';
  const severity = !isTolerated ? 'error' : definition.customary ? 'info' : 'warning';
  const code = definition.code ?? (isTolerated ? 'non-standard' : 'needs-grammar');
  return {
    code,
    severity,
    message: message.filter(Boolean).join(' '),
    start,
    end,
    fixes,
  };
}

function statement(use: Use, verdict: Verdict, typed: string): string {
  const { what } = use;
  if (what === 'unknownFunction')
    return `${typed} is not a JPQL function. Only Hibernate calls database functions by name.`;
  if (what === 'reservedVariable')
    return `${typed.toUpperCase()} is a reserved word, so JPQL cannot use it as a variable.`;
  const label = typeof what === 'string' ? FEATURES[what].label : 'operator' in what ? what.operator : what.name;
  const definition = definitionOf(use);
  if (definition.message) return definition.message;
  if (definition.spring) return `${label} is Spring Data syntax, which works only in @Query.`;
  if (verdict === 'tolerated') return `${label} is not standard JPQL, though providers run it.`;
  const needed = describeAvailability(definition);
  return needed ? `${label} needs ${needed}.` : `${label} is SQL, not JPQL.`;
}

/** Offers the first standard grammar and the dialects that have the feature, preferring those that take the whole query. */
function switchesFor(use: Use, checked: Checked, accepting: readonly GrammarId[]): Fix[] {
  if (definitionOf(use).spring) return [{ title: 'Turn on Spring Data syntax', edits: [], options: { spring: true } }];
  const having = GRAMMAR_IDS.filter((id) => verdictOn(use, id, checked) === 'available');
  const whole = having.filter((id) => accepting.includes(id));
  const offered = whole.length > 0 ? whole : having;
  const standard = definitionOf(use).since && offered.find((id) => !isDialect(id));
  return (standard ? [standard] : offered.filter(isDialect).reverse()).map((grammar) => ({
    title: `Check as ${grammarOf(grammar).name}`,
    edits: [],
    options: { grammar },
  }));
}
